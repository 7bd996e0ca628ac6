function tests = test_small()
  tests = localfunctions();
end

function XY = scenes()
  XY = cat(4, paths(braidlab.braid([1 2 1])), paths(braidlab.braid([1 -2 1])), paths(braidlab.braid([2 1 2])));
end

function a_batch_has_a_row_for_each_scene()
  XY = scenes();
  s = braidlab.braidbatch(XY);
  same({s.classes, s.writhe, s.words{2}, s.perm(2, :)}, {[1; 2; 1], [3; 1; 3], int32([1 -2 1]), [3 2 1]});
  same(s.complexity(2), complexity(braidlab.braid([1 -2 1])), 1e-12);
  same(braidlab.braidbatch(squeeze(complex(XY(:, 1, :, :), XY(:, 2, :, :)))), s);
  same(getfield(braidlab.braidbatch(XY(:, :, :, 2)), 'words'), s.words(2));
  XY(:, 2, :, 2) = 0;
  same(getfield(braidlab.braidbatch(XY, 'Errors', 'mask'), 'classes'), [1; 0; 1]);
end

function windings_are_those_of_the_braid()
  [XY, b] = deal(scenes(), braidlab.braid([1 -2 1]));
  [W, series] = deal(braidlab.winding(XY), braidlab.winding(XY(:, :, :, 2), 'Series', true));
  same({W(:, :, 2), series(:, :, end), braidlab.winding(b)}, {winding(b), winding(b), winding(b)});
end

function paths_have_their_ends_and_can_be_matched()
  [b, start] = deal(braidlab.braid([1 -2]), [3 1 2; 0 5 1]);
  XY = paths(b, 'Start', start, 'Steps', 40);
  same({squeeze(XY(1, :, :)), braidlab.braid(XY) == b}, {start, true});
  shuffled = XY;
  shuffled(2:2:end, :, :) = XY(2:2:end, :, [2 3 1]);
  same(braidlab.match(shuffled), XY);
end
