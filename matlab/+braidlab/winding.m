function W = winding(XY, varargin)
  %WINDING   How many turns each pair of particles makes round each other, clockwise.
  %   W = WINDING(XY) is n x n, by the particles' own numbers. For scenes, as in
  %   BRAIDBATCH, it is n x n x scenes. With 'Series', true, it gives the turns up
  %   to every step, as n x n x steps x scenes. A braid is handed to its own method.
  %
  %   See also BRAIDLAB.BRAIDBATCH.
  if isa(XY, 'braidlab.braid')
    W = XY.winding(varargin{:});
    return
  end
  id = 'winding:badarg';
  o = braidlab.internal.arg.options(varargin, struct('Series', false));
  series = braidlab.internal.arg.flag(o.Series, id, 'Series');
  [XY, count, stride] = braidlab.internal.arg.scenes(XY, id);
  turns = braidlab.internal.call('scenes_winding', XY, count, stride, series);
  W = reshape(turns, [size(XY, 3), size(XY, 3), repmat(size(XY, 1), 1, double(series)), count]);
end
