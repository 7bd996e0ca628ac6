function tests = test_maps()
  tests = localfunctions();
end

function [XY, t] = sine_flow(n, periods)
  % Lines grow at 1.48 a period in the box [1 1]. The tracers start on a spiral, which needs no random numbers.
  z = mod([0.7548776662; 0.5698402910] * (1:n), 1);
  XY = zeros(16 * periods + 1, 2, n);
  for step = 0:16 * periods
    XY(step + 1, :, :) = mod(z, 1);
    along = 1 + mod(floor(step / 8), 2);
    z(along, :) = z(along, :) + sin(2 * pi * z(3 - along, :)) / 16;
  end
  t = (0:16 * periods) / 16;
end

function a_swelling_crowd_has_an_even_map_and_does_not_mix()
  [XY, t] = sine_flow(60, 2);
  XY = XY(1, :, :) .* exp(0.3 * t(:));
  [m, back] = deal(braidlab.stretchmap(XY, t), braidlab.stretchmap(XY, t, 'Backward', true));
  same([m.rate, back.rate], 0.3 * [ones(1, 60), -ones(1, 60)], 1e-9);
  same({m.xy, back.xy, min(m.edges(:)), max(m.triangles(:))}, {squeeze(XY(1, :, :)), squeeze(XY(end, :, :)), 1, 60});
  r = braidlab.mixing(XY, t);
  same({r.verdict, r.n, r.window}, {'slow', 60, 2});
  same([r.rate, r.spreading], [0 0.3], 1e-9);
end

function a_chaotic_flow_has_its_rate_and_its_islands()
  [XY, t] = sine_flow(800, 8);
  r = braidlab.mixing(XY, t, 'Period', [1 1], 'Controls', 2, 'Tracks', 700);
  same({r.verdict, r.n, numel(r.controls)}, {'exponential', 700, 2});
  assert(abs(r.rate - 1.48) < 2 * r.error && r.error < 0.3);
  g = braidlab.coherent(XY, t, 'Period', [1 1]);
  same({g.verdict, g.method, numel(g.depth), numel(g.loops)}, {'found', 'map', numel(g.groups), 0});
  fails('tracks:periodic', @braidlab.coherent, XY, t, 'Period', [1 1], 'Method', 'loops');
  same(getfield(braidlab.mixing(XY(1:3, :, 1:2)), 'verdict'), 'too short');
end
