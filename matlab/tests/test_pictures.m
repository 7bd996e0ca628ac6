function tests = test_pictures()
  tests = localfunctions();
end

function closing = open_figure()
  try
    handle = figure('Visible', 'off');
  catch cause
    error('skip:package', 'There is no display: %s', cause.message);
  end
  closing = onCleanup(@() close(handle));
end

function braids()
  closing = open_figure(); %#ok<NASGU>
  b = braidlab.braid([1 -2]);
  h = plot(b);
  same({numel(h), get(h(1), 'Color'), get(h(1), 'LineWidth')}, {3, [0 0 0], 2});
  same(arrayfun(@(x) sum(isnan(get(x, 'XData'))), h), [1; 1; 0]);
  h = plot(b, 'r--', 'LineWidth', 5);
  same({get(h(3), 'Color'), get(h(3), 'LineStyle'), get(h(3), 'LineWidth')}, {[1 0 0], '--', 5});
  h = plot(b, {'b', {'LineWidth', 1}, {'r', 'LineWidth', 3}});
  same(get(h, 'LineWidth'), {2; 1; 3});
  fails('braid:plot:badlinespec', @plot, b, {'r'});
  h = plot(braidlab.annbraid([1 -2]));
  same(get(h(3), 'Color'), [0 0.6 0]);
  h = plot(b, {'r', [], 'b', 'g'});
  same(get(h, 'Color'), {[1 0 0]; [0 0 0]; [0 0 1]});
end

function directions_and_crossings()
  closing = open_figure(); %#ok<NASGU>
  b = braidlab.braid([1 -2]);
  gaps = @(h) arrayfun(@(x) sum(isnan(get(x, 'XData'))), h).';
  for each = {'bt', [3 2]; 'tb', [3 -2]; 'lr', [2 -3]; 'rl', [-2 -3]}.'
    braidlab.prop('BraidPlotDir', each{1}, 'GenPlotOverUnder', true);
    h = plot(b);
    points = [get(h(1), 'XData'); get(h(1), 'YData')];
    same([points(:, end).', gaps(h)], [each{2}, 1 1 0]);
    same(gaps(plot(b, 'r', 'Gaps', false)), [0 0 0]);
    braidlab.prop('GenPlotOverUnder', false);
    same(gaps(plot(b)), [1 0 1]);
  end
end

function hold_and_axes()
  closing = open_figure(); %#ok<NASGU>
  [left, right] = deal(subplot(1, 2, 1), subplot(1, 2, 2));
  count = @(ax) numel(findobj(ax, 'Type', 'line'));
  plot(left, braidlab.braid(1));
  plot(braidlab.braid(2), 'Parent', left);
  same([count(left), count(right), ishold(left)], [3 0 0]);
  hold(left, 'on');
  plot(left, braidlab.loop());
  same([count(left), ishold(left)], [4 1]);
end

function loops()
  fails('loop:plot:multiloop', @plot, braidlab.loop(3, 2));
  fails('loop:plot:toolarge', @plot, braidlab.loop([1e9 1]));
  same(numel(get(0, 'Children')), 0);
  closing = open_figure(); %#ok<NASGU>
  h = plot(braidlab.loop(3, 'BP'), 'Components', true, 'LineStyle', ':', 'PunctureSize', 0.01, 'PunctureEdgeWidth', 3);
  assert(numel(h) == 2 && ~isequal(get(h(1), 'Color'), get(h(2), 'Color')));
  faces = get(findobj(gca(), 'Type', 'patch'), 'FaceColor');
  same(sum(vertcat(faces{:})), [3 1 0]);
  h = plot(braidlab.loop(), 'PuncturePositions', [10 0; 20 50; 30 50], 'LineColor', 'm');
  assert(min(get(h, 'YData')) > 30 && isequal(get(h, 'Color'), [1 0 1]));
end

function strands_in_small_axes_are_thinner()
  closing = open_figure(); %#ok<NASGU>
  l = braidlab.loop([-1 1 -2 0 -1 0]);
  wide = get(plot(l), 'LineWidth');
  assert(get(plot(l, 'Parent', subplot(3, 3, 1)), 'LineWidth') < wide / 2);
end

function cycles()
  closing = open_figure(); %#ok<NASGU>
  [M, ~, passes] = cycle(braidlab.braid([1 -2]), 'Plot');
  entries = get(findobj(gca(), 'Type', 'image'), 'CData');
  same({size(entries), entries(:, end)}, {[16 passes], full(M(:))});
end

function taffy_pullers()
  closing = open_figure(); %#ok<NASGU>
  for design = {'3rods', '4rods', '4rods-alt', '5rods', '6rods', '6rods-bad', '6rods-alt'}
    same([taffy(design{1}).n, numel(findobj(gca(), 'Type', 'patch'))], str2double(design{1}(1)) * [1 1]);
  end
end

function strands_and_rates()
  closing = open_figure(); %#ok<NASGU>
  XY = cat(3, [0 0; 0 0], [3 0; 5 0], [0 4; 0 12], [1 1; 1 2]);
  h = braidlab.plotstrands(XY, 'Around', 1:3);
  sides = hypot(diff(get(h(1), 'XData')), diff(get(h(1), 'YData')));
  same({numel(h), get(h(2), 'YData')}, {2, [0 0 12 2]});
  same(sum(sides(isfinite(sides))), 30, 1e-9);
  h = braidlab.plotstrands(XY / 30 + 0.9, 'Period', [1 0], 'Time', 1.5);
  assert(all(get(h(end), 'XData') < 1) && isequal(xlim(), [0 1]));
  r = braidlab.rates(braidlab.randomwalk(20, 100, 0.05));
  h = braidlab.plotrates(r);
  same({get(h(1), 'YData'), get(h(4), 'YData')}, {r.rate, (r.mean + r.error) * [1 1]});
end

function maps_and_mixing()
  closing = open_figure(); %#ok<NASGU>
  XY = braidlab.randomwalk(100, 200, 0.01);
  m = braidlab.stretchmap(XY);
  h = braidlab.plotmap(m);
  same({get(h, 'CData'), daspect()}, {m.rate(m.triangles.'), [1 1 1]});
  clf();
  r = braidlab.mixing(XY);
  h = braidlab.plotmixing(r);
  same(get(h(1), 'YData'), r.stretch);
end
