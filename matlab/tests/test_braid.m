function tests = test_braid()
  tests = localfunctions();
end

function b = B(varargin)
  b = braidlab.braid(varargin{:});
end

function b = assigned(b, name, value)
  b.(name) = value;
end

function words()
  spells(B(), [], 1);
  spells(B([]), [], 1);
  spells(B([], 4), [], 4);
  spells(B([1; -2]), [1 -2], 3);
  spells(B(int8([1 -2]), 5), [1 -2], 5);
  spells(B(B([1 -2], 5)), [1 -2], 5);
  assert(isequal(B([1 -2], 3), B(1) * B(-2)) && ~isequal(B(1), B(1, 3)));
  spells(assigned(B(1), 'word', [3 1]), [3 1], 4);
  spells(assigned(B(1), 'n', 6), 1, 6);
  for bad = {0, NaN, Inf, 1.5}
    fails('braid:setword:badarg', @assigned, B(1), 'word', bad{1});
    fails('braid:setword:badarg', @B, [1 bad{1}]);
  end
  fails('braid:setn:badarg', @assigned, B(3), 'n', 3);
end

function names()
  spells(B('delta', 3), [2 1 2], 3);
  spells(B('Delta2', 3), [2 1 2 2 1 2]);
  spells(B('Hironaka-Kin', 1, 2), [1 1 1 2 3], 4);
  same(B('HK', 7), B('HironakaKin', 2, 4));
  same(B('HK', 8), B('HironakaKin', 2, 5));
  spells(B('VenzkePsi', 6), [5 4 3 2 1 5 4 3 5 4]);
  spells(B('Psi', 5), [4 3 2 1 4 3 2 1 -1 -2]);
  same(B('Trefoil'), B('3_1'));
  same(B('Figure-8'), B('Figure-eight'));
  same(B('Unknot'), B('0_1'));
  assert(~isempty(regexpi(fails('braid:braid:badarg', @B, 'HalfTwust', 3), 'HalfTwist')));
  fails('braid:braid:badarg', @B, 'Psi', 4);
end

function random_words_follow_the_stream()
  signs = (-1).^(floor(2 * rand(1, 20)) + 1);
  word = signs .* (floor(4 * rand(1, 20)) + 1);
  rand('twister', 1); %#ok<RAND>
  spells(B('Random', 5, 20), word, 5);
  for name = {'Normal', 'Norm', 'Binom', 'Binomial'}
    b = B(name{1}, 12, 2000);
    same([mean(abs(double(b.word))), var(abs(double(b.word)))], [6 2.5], 0.3);
  end
end

function trajectories()
  turn = exp(-1i * linspace(0, pi, 8).') * [-1 1 0];
  Z = turn + [0 0 5];
  XY = permute(cat(3, real(Z), imag(Z)), [1 3 2]);
  spells(warns('', @B, XY), 1, 3);
  spells(B(Z), 1, 3);
  spells(B(single(XY), pi), 2, 3);
  spells(B(XY(1, :, :)), [], 3);
  spells(B([0 1 2; 0 1 2]), [], 3);
  warns('braid:colorbraiding:notclosed', @B, XY(1:6, :, :));
  spells(warns('braid:braid:onetraj', @B, [0 0; 1 1; 0 0]), [], 1);
  warns('braid:braid:notclosed', @B, [0 0; 1 1]);
  fails('braid:braid:badarg', @B, XY, 0, 1);
  fails('MATLAB:BRAIDLAB:databraid:expectedFinite', @B, XY, NaN);
  XY(3, 1, 2) = NaN;
  assert(~isempty(regexp(fails('MATLAB:BRAIDLAB:braid:expectedFinite', @B, XY), 'Particle 2.*step 3', 'once')));
end

function coincidences()
  Z = [0 1i 5; 0 1i 5];
  fails('braid:colorbraiding:coincidentprojection', @B, Z);
  spells(B(Z, 0, 'Ties', 'resolve'), [], 3);
  fails('braid:colorbraiding:coincidentparticles', @B, [1i 1i 5; 0 1i 5]);
  message = fails('braid:colorbraiding:coincidentparticles', @B, [-1 1 5i + 5; 1 -1 5i + 5]);
  assert(~isempty(regexp(message, 'Particles 1 and 2 .* time 1.5 .*step 2', 'once')));
  braidlab.prop('BraidAbsTol', 0.1);
  fails('braid:colorbraiding:coincidentprojection', @B, Z + [0.05 0 0]);
end

function group()
  a = B([1 -2]);
  spells(a * B(4), [1 -2 4], 5);
  spells(a^-2, [2 -1 2 -1]);
  spells(a^0, [], 3);
  same(a.inv.word, int32([2 -1]));
  assert(a ~= B([1 -2], 4) && lexeq(a, a) && ~lexeq(B([1 2 1]), B([2 1 2])) && ispure(a^3) && ~ispure(a));
  same(warns('', @istrivial, a^200 * a^-200), true);
  same([length(a), writhe(B([1 1 -2])), compare(B(-1), B(1))], [2 1 -1]);
  [counts, generators] = gencount(B([1 1 -2]));
  same([counts; generators], [1 0 2 0; -2 -1 1 2]);
  same(winding(B([1 1])), [0 1; 1 0]);
  [s, kept] = subbraid(B([1 2 -3]), [4 2 1 2]);
  spells(s, [1 -2], 3);
  same(kept, int32([1 3]));
  fails('braid:subbraid:badstring', @subbraid, a, []);
  fails('braid:subbraid:badstring', @subbraid, a, 4);
  spells(tensor(a, a, B(1)), [1 -2 4 -5 7], 8);
  fails('braid:tensor:badarg', @tensor, a);
  fails('limit:length', @mpower, a, 1e12);
end

function the_order_is_invariant_on_the_left_only()
  same([compare(B([-2 -1]), B([-1 -1], 3)), compare(B(-2), B(-1, 3))], [-1 1]);
  same(compare(B([2 1 -2 -1]), B([2 1 -1 -1])), -1);
end

function nan_and_empty_mean_the_default()
  b = B([1 -2 1 -2]);
  same([entropy(b, 'MaxIt', NaN), complexity(b, 'Base', NaN), complexity(b, 'DW', 'Base', NaN)], ...
       [entropy(b), complexity(b), complexity(b, 'Base', 2)]);
  assert(alexpoly(b, [], 'Centered') == alexpoly(b, 'Centered') && alexpoly(b, 2, 'NoCenter') == alexpoly(b, 2));
  fails('braid:entropy:badarg', @entropy, b, 'Tol', NaN);
end

function text()
  same(char(B([1 -2 10])), ['< ' num2str([1 -2 10]) ' >']);
  same(char(B()), '< e >');
  lines = strsplit(evalc('disp(B(ones(1, 500)))'), newline());
  assert(numel(lines) > 3 && max(cellfun(@numel, lines)) < 400);
end

function a_batch_acts_as_its_rows_do()
  b = braidlab.braid([1 -2 3 3 -2 1 1]);
  coords = mod((1:37)' * [3 5 7 11 13 17], 19) - 9.25;
  images = b * braidlab.loop(coords, 'bp');
  assert(images.basepoint == 5);
  for row = 1:37
    image = b * braidlab.loop(coords(row, :), 'bp');
    assert(isequal(images.coords(row, :), image.coords));
  end
  fails('braid:mtimes:fixbp', @() braidlab.braid(4) * images);
  fails('braid:mtimes:badgen', @() braidlab.braid(5) * images);
end

function action()
  l = braidlab.loop([1 2 3 4], 'int32');
  [image, M] = mtimes(B([1 -2]), l);
  assert(issparse(M));
  same(image.coords, int32(M * [1; 2; 3; 4]).');
  [~, M] = mtimes(B([], 4), l);
  same(full(M), eye(4));
  fails('braid:mtimes:badgen', @mtimes, B(4), l);
  fails('braid:mtimes:fixbp', @mtimes, B(3), braidlab.loop(l, 'BP'));
  fails('braid:mtimes:badobject', @mtimes, B(1), 2);
  fails('braid:sumg:overflow', @mtimes, B([1 -2])^30, l);
  fails('braid:sumg:overflow', @mtimes, B([1 -2])^60, braidlab.loop(l, 'int64'));
  exact = braidlab.loop(l, 'vpi');
  assert(B([1 -2])^-500 * (B([1 -2])^500 * exact) == exact);
end

function loop_coordinates()
  same(loopcoords(B([], 3)).coords, int64([0 0 -1 -1]));
  same(class(loopcoords(B(1), 'double').coords), 'double');
  same(class(warns('braid:loopcoords:overflow', @loopcoords, B([1 -2])^60).coords), 'vpi');
  fails('braid:sumg:overflow', @loopcoords, B([1 -2])^60, 'int64');
  braidlab.prop('LoopCoordsBasePoint', 'left');
  same(loopcoords(B([], 3)), braidlab.loop(int64([0 0 1 1]), 'BP', 1));
end

function complexities()
  b = B([1 -2]);
  [c, image] = complexity(b);
  same(c, log(4), 1e-14);
  assert(image == b * braidlab.loop(3, 'BP'));
  same([complexity(b, 'DW'), complexity(b, 'base', 4)], [2 1], 1e-14);
  same(complexity(b, 'length', 'minlen'), log(minlength(image) / minlength(braidlab.loop(3, 'BP'))), 1e-14);
end

function entropies()
  b = B([1 -2]);
  golden = log((3 + sqrt(5)) / 2);
  [h, l] = entropy(b, 'Tol', 1e-14);
  same([h, l2norm(l)], [golden 1], 1e-14);
  for method = {'train', 'trains', 'train-tracks', 'BH'}
    same(entropy(b, 'Method', method{1}), golden, 1e-15);
  end
  same(entropy(b, 'method', 'moussafir', 'MaxIt', 100, 'NConv', 4), golden, 1e-6);
  same(warns('', @entropy, b, 'Finite', 'MaxIt', 3), entropy(b, 'Tol', 0, 'MaxIt', 3));
  same(entropy(b, 'OneStep', 'Length', 'intaxis'), complexity(b), 1e-14);
  same(entropy(B([1 1 1 1]), 'OneStep', 'Length', 'intaxis'), log(9), 1e-14);
  same([warns('', @entropy, B([], 4)), warns('', @entropy, B([1 1]))], [0 0]);
  same(warns('braid:entropy:noconv', @entropy, B(1, 20)), 0);
  same(warns('braid:entropy:noconv', @entropy, b, 'MaxIt', 2), 0);
  same(warns('braid:entropy:reducible', @entropy, B([1 -2], 4), 'Method', 'train'), golden, 1e-15);
  fails('braid:entropy:badarg', @entropy, b, 'Tol', 0);
  fails('MATLAB:InputParser:ArgumentFailedValidation', @entropy, b, 'garbage');
end

function cycles()
  b = B([1 2 3]);
  [M, period, passes] = cycle(b);
  each = cycle(b, 'Iterates', braidlab.loop(4, 'BP'), [], 5);
  same([period, size(each), issparse(M), issparse(each{1})], [4 1 4 1 1]);
  same(M, each{4} * each{3} * each{2} * each{1});
  [~, ~, sooner] = cycle(b, braidlab.loop(4, 'BP'), 1000, 2);
  same(passes - sooner, 12);
  warns('braid:cycle:longcycle', @cycle, B([1 -2], 30));
  warning('off', 'BRAIDLAB:braid:cycle:longcycle');
  fails('braid:cycle:noconv', @cycle, b, 10);
  fails('braid:cycle:badarg', @cycle, b, 'garbage');
end

function train_tracks()
  b = B([1 -2 4]);
  T = train(b);
  same(fieldnames(T).', {'braid', 'tntype', 'entropy', 'transmat', 'ttmap', 'reducing'});
  assert(T.braid == b && iscolumn(T.ttmap) && b * T.reducing == T.reducing && components(T.reducing) > 0);
  same(log(max(abs(eig(T.transmat)))), T.entropy, 1e-9);
  same(train(B([1 -2])).reducing, []);
  same({train(B()).tntype, train(B([], 4)).tntype}, {'finite-order', 'finite-order'});
  fails('limit:memory', @train, B([1 -2])^100);
end

function train_track_tables()
  T = struct('ttmap', {{2; 1; -4; [4 -2 3]}}, 'transmat', [0 1; 1 1]); %#ok<NASGU>
  same(evalc('braidlab.ttmap(T)'), sprintf(' 1 -> 2\n 2 -> 1\n a -> B\n b -> b -2 a\n'));
  same(evalc('braidlab.ttmap(T, ''Periph'', false, ''Inverses'', true)'), ...
       sprintf(' a -> B\n b -> b a\n A -> b\n B -> A B\n'));
  assert(numel(evalc('braidlab.ttmap(T, ''BoldMain'', true)')) > numel(evalc('braidlab.ttmap(T)')));
  assert(numel(evalc('braidlab.ttmap(T, ''BoldPeripheral'', true)')) > numel(evalc('braidlab.ttmap(T)')));
  assert(~isempty(strfind(evalc('braidlab.ttmap(B(1:29))'), 'ad ->')));
end

function conjugacy()
  [yes, c] = conjtest(B([1 1 -2]), B([-1 2 2]));
  assert(yes && B([1 1 -2]) == c * B([-1 2 2]) * inv(c));
  same([conjtest(B(1, 3), B(-1, 3)), conjtest(B(1), B(1, 3))], [false false]);
  [~, c] = conjtest(B(1, 3), B(-1, 3));
  spells(c, [], 3);
end

function representations()
  b = B([1 -2 1]);
  t = 0.3 + 2i;
  same(burau(b), burau(b, -1));
  same(polyval(burau(b, braidlab.laurent(1, 1)), t), burau(b, t), 1e-14);
  same(burau(b, 'Abs'), burau(b, 'monoid'));
  fails('braid:burau:badarg', @burau, b, 'garbage');
  fails('braid:burau:badarg', @burau, b, 0);
  same(lk(b), lk(b, 1, -1));
  same(polyval(lk(b, braidlab.laurent('z'), braidlab.laurent('q')), 2, t), lk(b, 2, t), 1e-13);
  same(alexpoly(B([1 1 1]), -1), 3, 1e-14);
  for flag = {'Center', 'Centre', 'Centred'}
    assert(alexpoly(B([1 1 1]), flag{1}) * braidlab.laurent(1, 1) == alexpoly(B([1 1 1]), 'Uncentered'));
  end
  fails('braid:alexpoly:cantcenter', @alexpoly, b, 2, 'Centered');
  fails('braid:alexpoly:badarg', @alexpoly, b, 'garbage');
end

function polynomial_arithmetic()
  z = braidlab.laurent(1, 1);
  same(char((z - 2 * z^-1)^2), '+ z^(+2) - 4 + 4*z^(-2)');
  assert(all(all(burau(B(1, 3), z) * burau(B(-1, 3), z) == eye(2))));
  assert(burau(B(1), z^2) == -z^2);
  assert(~isempty(strfind(char((z + 1)^80), '107507208733336176461620*z^(+40)')));
end

function matrices_of_polynomials()
  z = braidlab.laurent(1, 1);
  M = burau(B([1 -2]), z);
  M(1, 1) = z^2;
  M(3, 3) = 5;
  same(polyval(M, 2), [4 2 0; -1 0.5 0; 0 0 5]);
  same(polyval([[z, 1]; [2, z]], 3), [3 1; 2 3]);
  same([length(M), polyval(z + 1, [1 2])], [3 2 3]);
end

function a_failed_concatenation_is_harmless()
  fails('braid:noarrays', @horzcat, B(1), 1);
  fails('braid:noarrays', @vertcat, braidlab.cfbraid(1), 1);
  spells(B(1) * B(1), [1 1]);
end
