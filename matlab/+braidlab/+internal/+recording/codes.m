function [code, names] = codes()
  %CODES   The number of each bl_recording_option, by name; and the names in order.
  names = {'Guess', 'FPS', 'Missing', 'Geographic', 'PeriodX', 'PeriodY', 'Start', 'Stop', 'MaxGap', 'Repeats', ...
           'Collisions', 'Smooth', 'Tolerance', 'Dated', 'Surface', 'Wrapped', 'Bare'};
  code = cell2struct(num2cell(0:numel(names) - 1), names, 2);
end
