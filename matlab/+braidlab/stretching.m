function s = stretching(varargin)
  %STRETCHING   How fast a motion stretches material lines.
  %   S = STRETCHING(XY) and STRETCHING(XY,T) lay a strand along each edge of the
  %   Delaunay triangulation, and follow their drawn length. The options are
  %
  %     'Period'  [LX LY] of a periodic box, with 0 for an open side. Positions
  %               may be wrapped or not.
  %     'Around'  two or more particles: follow one band round them instead
  %
  %   S has the fields t; stretch, the log of the length over its first value;
  %   rate, its mean slope after the first fifth of the time; error; time_unit; and log.
  %
  %   It also takes tracks, and the options of every measure: see BRAIDLAB.TRACKS.
  %
  %   See also BRAIDLAB.PLOTSTRANDS, BRAIDLAB.STRETCHSTREAM, BRAIDLAB.RATES.
  [r, o] = braidlab.internal.recording.given(varargin, struct('Period', [], 'Around', []));
  [r, t] = braidlab.internal.recording.complete(r);
  [r, stretch, rate, scatter] = braidlab.internal.recording.run(r, 'recording_stretching', o.Around);
  s = braidlab.internal.recording.result(r, struct('t', t, 'stretch', stretch, 'rate', rate, 'error', scatter));
end
