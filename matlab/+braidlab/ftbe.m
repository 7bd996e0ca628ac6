function rate = ftbe(varargin)
  %FTBE   The finite-time braiding exponent of trajectories, at any number of particles.
  %   FTBE(XY) and FTBE(XY,T) are that of DATABRAID(XY,T,'Ties','resolve') over
  %   the time from the first sample to the last. 'Length' and 'Base' are as for
  %   a databraid, and 'Angle' and 'Method' as for ADVECT.
  %
  %   It also takes tracks, and the options of every measure: see BRAIDLAB.TRACKS.
  %
  %   See also BRAIDLAB.DATABRAID.FTBE, BRAIDLAB.ADVECT, BRAIDLAB.STRETCHING.
  if nargin > 0 && isa(varargin{1}, 'braidlab.databraid')
    % After import braidlab.*, this function hides the method.
    b = varargin{1};
    rate = b.ftbe(varargin{2:end});
    return
  end
  defaults = struct('Angle', 0, 'Method', 'auto', 'Length', 'intaxis', 'Base', []);
  [r, o] = braidlab.internal.recording.given(varargin, defaults);
  base = braidlab.internal.arg.positive(o.Base, 'braid:complexity:badbase', 'The base');
  [measure, method] = deal(braidlab.internal.arg.measure(o.Length), braidlab.internal.arg.engine(o.Method));
  [~, rate] = braidlab.internal.recording.run(r, 'recording_ftbe', o.Angle, measure, base, method);
end
