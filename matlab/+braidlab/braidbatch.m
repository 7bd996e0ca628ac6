function s = braidbatch(XY, varargin)
  %BRAIDBATCH   The braids of many small scenes, sorted into classes.
  %   S = BRAIDBATCH(XY) takes steps x 2 x n x scenes, or complex steps x n x scenes.
  %   A particle that is NaN throughout a scene is absent from it. Ties are resolved.
  %   S has a row for each scene in each of: words (a cell), n, lengths, ok, writhe,
  %   perm, complexity, and classes, which count from 1 and are equal exactly if
  %   the braids are.
  %
  %   'Angle'   The angle of the projection line, in radians.
  %   'Errors'  'raise' names a scene that has no braid, as after a collision.
  %             'mask' marks it as not ok, with class 0.
  %
  %   See also BRAIDLAB.WINDING, BRAIDLAB.DATABRAID.
  id = 'batch:badarg';
  o = braidlab.internal.arg.options(varargin, struct('Angle', 0, 'Errors', 'raise'));
  masked = braidlab.internal.arg.pick(o.Errors, {'raise', 'mask'}, id) == 2;
  [XY, count, stride] = braidlab.internal.arg.scenes(XY, id);
  angle = braidlab.internal.arg.number(o.Angle, id, 'Angle');
  [words, lengths, n] = braidlab.internal.call('scenes_batch', XY, count, stride, angle, masked);
  batch = {int32(words), int64(lengths), int32(n)};
  column = @(name, varargin) double(reshape(braidlab.internal.call(name, batch{:}, varargin{:}), [], 1));
  [lengths, n] = deal(double(lengths(:)), double(n(:)));
  s = struct('words', {mat2cell(reshape(batch{1}, 1, []), 1, lengths).'}, 'n', n, 'lengths', lengths, 'ok', n > 0, ...
             'classes', column('batch_classes') + 1, 'writhe', column('batch_writhe'), ...
             'perm', double(braidlab.internal.call('batch_perm', batch{:}, size(XY, 3))), ...
             'complexity', column('batch_complexity', braidlab.internal.arg.measure('intaxis'), 0));
end
