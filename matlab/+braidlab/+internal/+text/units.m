function [time, per] = units(result)
  %UNITS   The label of a result's time axis, and what its rates are counted in.
  [time, per] = deal('time', 'per unit of time');
  if isfield(result, 'time_unit') && ~isempty(result.time_unit)
    [time, per] = deal(['time (' result.time_unit ')'], ['per ' result.time_unit]);
  end
end
