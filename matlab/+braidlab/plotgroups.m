function varargout = plotgroups(g, varargin)
  %PLOTGROUPS   PLOTGROUPS(G): draw the groups that COHERENT found, each in its own look, at the first time.
  %   Groups that loops found also show those. If G came from a databraid, give its
  %   trajectories too: PLOTGROUPS(G,XY). 'Parent' gives the axes. H = PLOTGROUPS(...)
  %   gives a line for the particles in no group and one for the strays, and then
  %   two for each group.
  %
  %   See also BRAIDLAB.COHERENT.
  [points, sides] = deal([], [0 0]);
  if isstruct(g) && isfield(g, 'xy')
    [points, sides] = deal(g.xy.', g.period);
  end
  if ~isempty(varargin) && isnumeric(varargin{1})
    points = braidlab.internal.value.firstframe(braidlab.internal.arg.paths(varargin{1}, 'coherent:badarg')).';
    varargin(1) = [];
  end
  o = braidlab.internal.arg.options(varargin, struct('Parent', []));
  if ~isstruct(g) || ~isfield(g, 'labels') || numel(g.labels) ~= size(points, 1)
    braidlab.internal.fail('coherent:badarg', 'Expected the result of coherent, and the trajectories that it had.');
  end
  points = points - sides .* floor(points ./ (sides + ~sides));
  [ax, restore] = braidlab.internal.draw.canvas(o.Parent); %#ok<ASGLU>
  h = [mark(ax, points(g.labels == 0, :), '.', [0.45 0.45 0.45]); mark(ax, points(g.strays, :), 'x', [0 0 0])];
  outlines = outlines_of(g, points);
  for k = 1:numel(g.groups)
    [color, shape] = look(get(ax, 'ColorOrder'), k - 1);
    h = [h; mark(ax, points(g.groups{k}, :), shape, color); mark(ax, outlines{k}, '-', color)]; %#ok<AGROW>
  end
  braidlab.internal.draw.frame(ax, sides);
  varargout = repmat({h}, 1, nargout);
end

function outlines = outlines_of(g, points)
  outlines = repmat({zeros(0, 2)}, size(g.groups));
  if isempty(g.groups) || (isfield(g, 'method') && strcmp(g.method, 'map'))
    return
  end
  lineup = braidlab.databraid(repmat(shiftdim(points.', -1), 2, 1), 'Ties', 'resolve');
  positions = points(lineup.particles(~ismember(lineup.particles, g.strays)), :).';
  for k = 1:numel(g.groups)
    outline = braidlab.internal.call('loop_taut', packed(g.loops{k}), positions);
    outlines{k} = outline(:, 2:3);
  end
end

function [color, shape] = look(colors, number)
  % The colours come round again with another shape, and when those run out, darker.
  shapes = '.os^dv+*';
  turn = floor(number / size(colors, 1));
  color = colors(mod(number, size(colors, 1)) + 1, :) / (1 + 0.4 * floor(turn / numel(shapes)));
  shape = shapes(mod(turn, numel(shapes)) + 1);
end

function h = mark(ax, points, style, color)
  h = plot(ax, [points(:, 1); NaN], [points(:, 2); NaN], style, 'Color', color, 'LineWidth', 1.2, ...
           'MarkerSize', 4 + 6 * any(style == '.x'));
end
