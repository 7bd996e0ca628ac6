function period = sides(r)
  %SIDES   Those of a recording's box, with 0 for an open one.
  period = [0 0];
  if isfield(r.options, 'PeriodY')
    period = [r.options.PeriodX, r.options.PeriodY];
  end
end
