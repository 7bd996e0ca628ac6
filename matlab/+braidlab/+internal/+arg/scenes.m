function [XY, count, stride] = scenes(XY, id)
  %SCENES   Scenes as a real steps x 2 x n x scenes array, how many there are, and the elements in each.
  if isnumeric(XY) && ~isreal(XY) && ndims(XY) <= 3
    XY = permute(cat(4, real(XY), imag(XY)), [1 4 2 3]);
  end
  if ~isnumeric(XY) || ~isreal(XY) || ndims(XY) > 4 || size(XY, 2) ~= 2
    braidlab.internal.fail(id, 'Scenes must be steps x 2 x n x scenes, or complex steps x n x scenes; got size %s.', ...
                           mat2str(size(XY)));
  end
  if issparse(XY) || ~isfloat(XY)
    XY = full(double(XY));
  end
  [count, stride] = deal(size(XY, 4), 2 * size(XY, 1) * size(XY, 3));
end
