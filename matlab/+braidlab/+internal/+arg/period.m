function sides = period(period)
  %PERIOD   The sides of a box as a cell of two, with 0 for an open one.
  if isempty(period) || (islogical(period) && isequal(period, false))
    period = [0 0];
  elseif ~isnumeric(period) || ~isreal(period) || numel(period) ~= 2
    braidlab.internal.fail('motion:badperiod', 'The period is [LX LY], with 0 or Inf for an open side.');
  end
  period(period == Inf) = 0;
  sides = num2cell(full(double(period(:).')));
end
