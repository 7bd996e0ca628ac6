function tests = test_motion()
  tests = localfunctions();
end

function [XY, ragged] = lissajous()
  [k, p] = deal((0:199).', 0:11);
  XY = permute(cat(3, sin(0.01 * (3 + p) .* k + p), cos(0.013 * (14 - p) .* k + 2 * p)), [1 3 2]);
  ragged = XY;
  ragged(repmat(permute(k < 10 * p | k > 120 + 15 * p, [1 3 2]), 1, 2)) = NaN;
end

function the_numbers_are_those_of_python_and_c()
  [XY, ragged] = lissajous();
  same(braidlab.ftbe(XY, 'Method', 'mesh'), 0.07308589279902948, 1e-12);
  planar = braidlab.stretching(XY);
  periodic = braidlab.stretching(XY, 'Period', [1.5 1]);
  band = braidlab.stretching(XY, 'Around', [1 2]);
  same([planar.rate, periodic.rate], [0.06687215387143895, 0.21889504465007256], 1e-12);
  same(band.stretch(end), 14.139066806726337, 1e-10);
  r = braidlab.rates(ragged, 'Window', 40);
  same([r.mean, r.error, r.used], [0.056731288667988315, 0.014348314735051828, 0.8397048960429242], 1e-12);
  [t, id] = ndgrid(1:200, 101:112);
  [x, y] = deal(ragged(:, 1, :), ragged(:, 2, :));
  assert(isequaln(braidlab.rates(id(:), t(:), x(:), y(:), 'Window', 40), r));
  assert(isequaln(braidlab.rates([id(:), t(:), x(:), y(:)], 'Window', 40), r));
  assert(isequaln(braidlab.rates(complex(squeeze(x), squeeze(y)), 1:200, 'Window', 40), r));
end

function the_mesh_gives_what_the_word_does()
  XY = lissajous();
  [l, b] = deal(braidlab.loop(12, 'bp'), braidlab.databraid(XY, 0.4, 'Ties', 'resolve'));
  assert(braidlab.advect(XY, l, 'Method', 'mesh', 'Angle', 0.4) == b * l);
  same(braidlab.ftbe(XY, 2 * (1:200), 'Angle', 0.4, 'Method', 'mesh', 'Base', 2), ftbe(b, 'T', 398, 'Base', 2), 1e-12);
  same(braidlab.ftbe(b, 'T', 3), ftbe(b, 'T', 3));
end

function streams_are_values()
  XY = lissajous();
  early = push(braidlab.stretchstream(12, [1.5 1]), XY(1:77, :, :));
  late = push(early, XY(78:end, :, :));
  whole = braidlab.stretching(XY, 'Period', [1.5 1]);
  same([early.steps, early.stretch, late.stretch, late.rate], [77, whole.stretch([77 200]), whole.stretch(200) / 199]);
  fails('stream:badarg', @push, early, XY);
  fails('databraid:check_tcross:badtimes', @() numel(push(early, XY, 1:200)));
end

function bad_input_is_named()
  [XY, ragged] = lissajous();
  assert(~isempty(strfind(fails('MATLAB:BRAIDLAB:databraid:expectedFinite', @braidlab.stretching, ragged), 'rates')));
  fails('motion:badaround', @braidlab.stretching, XY, 'Around', [0 1]);
  fails('motion:badperiod', @braidlab.stretching, XY, 'Period', 3);
  fails('motion:badmethod', @braidlab.ftbe, XY, 'Method', 'guess');
  fails('rates:nowindow', @braidlab.rates, XY, 'Window', 200);
  warns('motion:collision', @braidlab.rates, [7 8 9 7 8 9], [0 0 0 1 1 1], [0 2 1 2 0 1], [0 0 5 0 0 5], 'Window', 1);
  assert(strncmp(lastwarn(), 'Tracks 7 and 8 are at one point', 31));
end
