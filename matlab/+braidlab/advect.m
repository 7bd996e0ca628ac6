function l = advect(varargin)
  %ADVECT   Carry loops through a motion, at any number of particles.
  %   ADVECT(XY,L) is exactly DATABRAID(XY,'Ties','resolve')*L. The options are
  %
  %     'Angle'   of the projection line (0)
  %     'Method'  'braid' makes the word, 'mesh' does not, and 'auto' takes the
  %               quicker. All give the same loop.
  %
  %   It also takes tracks, and the options of every measure: see BRAIDLAB.TRACKS.
  %
  %   See also BRAIDLAB.FTBE, BRAIDLAB.STRETCHING.
  at = find(cellfun(@(x) isa(x, 'braidlab.loop'), varargin), 1);
  if isempty(at) || at == 1
    braidlab.internal.fail('motion:badarg', 'Expected trajectories and a loop.');
  end
  l = varargin{at};
  [r, o] = braidlab.internal.recording.given(varargin([1:at - 1, at + 1:end]), struct('Angle', 0, 'Method', 'auto'));
  method = braidlab.internal.arg.engine(o.Method);
  [~, image] = braidlab.internal.recording.run(r, 'recording_advect', packed(l), o.Angle, method);
  l = unpacked(l, image);
end
