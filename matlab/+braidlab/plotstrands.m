function varargout = plotstrands(varargin)
  %PLOTSTRANDS   Draw the strands of STRETCHING over the particles, thicker where there are more.
  %   PLOTSTRANDS(XY,T,'Time',TIME) draws them at a time, by default the last.
  %   Its sources and other options are those of STRETCHING, and 'Parent' gives the axes. A
  %   periodic box is drawn from the origin. H = PLOTSTRANDS(...) gives a line
  %   for each thickness, and then one for the particles.
  %
  %   See also BRAIDLAB.STRETCHING.
  [r, o] = braidlab.internal.recording.given(varargin, struct('Time', [], 'Period', [], 'Around', [], 'Parent', []));
  [r, t] = braidlab.internal.recording.complete(r);
  if isempty(o.Time)
    o.Time = t(end);
  end
  time = braidlab.internal.arg.number(o.Time, 'motion:badtime', 'The time');
  [~, pieces, frame] = braidlab.internal.recording.run(r, 'recording_strands', o.Around, time);
  sides = braidlab.internal.recording.sides(r);
  pieces = into_box(pieces(:, 2:6), sides);
  points = reshape(frame, [], 2);
  points = points - turns(points, sides);
  [ax, restore] = braidlab.internal.draw.canvas(o.Parent); %#ok<ASGLU>
  grade = round(4 * pieces(:, 5) / max([pieces(:, 5); log(30)]));
  h = [];
  for each = unique(grade).'
    own = pieces(grade == each, :);
    gaps = NaN(size(own, 1), 1);
    [x, y] = deal([own(:, [1 3]), gaps].', [own(:, [2 4]), gaps].');
    h = [h; plot(ax, x(:), y(:), 'Color', [0.84 0.15 0.16], 'LineWidth', 0.5 + each^2 / 5)]; %#ok<AGROW>
  end
  h = [h; plot(ax, points(:, 1), points(:, 2), 'k.')];
  braidlab.internal.draw.frame(ax, sides);
  varargout(1:nargout) = {h};
end

function shift = turns(points, sides)
  shift = sides .* floor(points ./ (sides + ~sides));
end

function images = into_box(pieces, sides)
  % Each piece that leaves the box is drawn again where it comes back in.
  shift = turns((pieces(:, 1:2) + pieces(:, 3:4)) / 2, sides);
  images = pieces - [shift, shift, zeros(size(shift, 1), 1)];
  for k = find(sides)
    period = sides(k) * ismember(1:5, [k, k + 2]);
    ends = images(:, [k, k + 2]);
    images = [images; images(any(ends < 0, 2), :) + period; images(any(ends > sides(k), 2), :) - period]; %#ok<AGROW>
  end
end
