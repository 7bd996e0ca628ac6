function r = rates(varargin)
  %RATES   The rate of stretching in sliding windows, over tracks that enter and leave.
  %   R = RATES(ID,TIME,X,Y), RATES(FILE) and RATES(XY,T) take tracks, or trajectories
  %   with NaN where a particle is missing. Beside those of BRAIDLAB.TRACKS, the options are
  %
  %     'Window'  its length: by default a quarter of the mean life of a track
  %     'Step'    the time from one window to the next: by default half of one
  %
  %   R has, for each window, its middle t, its rate (NaN under 3 tracks) and its
  %   number of tracks n. It also has their mean and its error; the share of the
  %   samples used; the window and the step; time_unit; and log. Short windows
  %   give higher rates, so compare equal ones only. The error is scatter only: for a
  %   rate to quote, use MIXING.
  %
  %   See also BRAIDLAB.PLOTRATES, BRAIDLAB.MIXING, BRAIDLAB.STRETCHING.
  [source, o] = braidlab.internal.recording.given(varargin, struct('Window', NaN, 'Step', NaN), true);
  window = braidlab.internal.arg.number(o.Window, 'rates:badwindow', 'The window');
  step = braidlab.internal.arg.number(o.Step, 'rates:badwindow', 'The step');
  [source, windows, summary] = braidlab.internal.recording.run(source, 'recording_rates', window, step);
  values = [num2cell(windows.', 2); num2cell(summary.')];
  r = cell2struct(values, {'t'; 'rate'; 'n'; 'mean'; 'error'; 'used'; 'window'; 'step'});
  r = braidlab.internal.recording.result(source, r);
end
