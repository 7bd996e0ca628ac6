function tests = test_subclasses()
  tests = localfunctions();
end

function d = D(varargin)
  d = braidlab.databraid(varargin{:});
end

function a = A(varargin)
  a = braidlab.annbraid(varargin{:});
end

function c = C(varargin)
  c = braidlab.cfbraid(varargin{:});
end

function databraid_forms()
  Z = [2 + 1i, 0, 9; -2 + 1i, 0, 9];
  same(warns('', @D, Z).tcross, 1.5);
  same([D(Z, [10 20]).tcross, D(Z, pi).tcross, D(Z, [10; 20], pi).tcross], [15 1.5 15], 1e-12);
  same(D(Z).particles, [2 1 3]);
  same(pairs(D([Z; Z(1, :)])), [2 1; 1 2]);
  same(D([1 -2]).tcross, [1 2]);
  same(D(braidlab.braid([1 -2], 5), [3; 4]).tcross, [3 4]);
  spells(D([1 1 1 1]), [1 1 1 1], 2);
  same(braidlab.braid(D(Z)), braidlab.braid(-1, 3));
  spells(D([0 1i 5; 0 1i 5], [1 2], 0, 'Ties', 'resolve'), [], 3);
  fails('databraid:databraid:badarg', @D);
  fails('MATLAB:TooManyInputs', @D, Z, [1 2], 0, 1);
  fails('MATLAB:TooManyInputs', @D, 1, 1, 1, 1);
  fails('MATLAB:BRAIDLAB:databraid:expectedFinite', @D, Z, [1 Inf]);
  fails('databraid:check_tcross:badtimes', @D, [1 2], 1);
  fails('databraid:check_tcross:badtimes', @D, [1 2], [2 1]);
  fails('databraid:sort_sim_tcross:badsimtimes', @D, [1 2], [1 1]);
end

function databraid_algebra()
  assert(D([1 3], [1 1]) == D([3 1], [1 1]) && D(1, 1) ~= D(1, 2) && D(1) ~= D(braidlab.braid(1, 3)));
  same(mtimes(D(1, 1), D(2, 5)).tcross, [1 5]);
  same(D(1) * braidlab.braid(2), braidlab.braid([1 2]));
  fails('databraid:mtimes:notchrono', @mtimes, D(1, 5), D(2, 1));
  fails('databraid:sort_sim_tcross:badsimtimes', @mtimes, D(1, 1), D(2, 1));
  [l, M] = mtimes(D([1 -2]), braidlab.loop());
  same(l.coords.', M * [0; -1]);
  same(tensor(D([1 1], [1 3]), D([1 1], [1 2])), D([1 3 3 1], [1 1 2 3]));
  same(subbraid(D([1 2 -3]), [1 2 4]).tcross, [1 3]);
  same(compact(D([1 2 -2 -1 3 1 -3])).tcross, [5 6 7]);
  same([trunc(D(1:4), 2).tcross, trunc(D(1:4), [3 4]).tcross], 1:4);
  fails('databraid:trunc:badarg', @trunc, D(1), [1 2 3]);
  for name = {'mpower', 'inv', 'entropy', 'complexity', 'conjtest', 'cycle'}
    fails(['databraid:' name{1} ':undefined'], @(d) feval(name{1}, d, d), D(1));
  end
end

function changed_times_are_checked_again()
  b = D([1 -2 1 -2]);
  whole = b;
  whole.tcross = [1 3 2 4];
  part = b;
  part.tcross(2) = NaN;
  fails('databraid:check_tcross:badtimes', @ftbe, whole);
  fails('MATLAB:BRAIDLAB:databraid:expectedFinite', @ftbe, part);
  part.tcross = 2 * b.tcross;
  same(ftbe(part), ftbe(b, 'Length', 'intaxis') / 2, 1e-15);
end

function databraid_growth()
  d = D([1 -2], [1 5]);
  same([ftbe(d), ftbe(d, 'method', 'nonproj', 'T', 2, 'Base', 2)], [log(4) / 4, 1], 1e-14);
  [rates, stretches] = ftbeseries(d, [5; 0; 9]);
  same([rates, stretches], log(4) * [1 / 4, 1; NaN, 0; 1 / 8, 1], 1e-14);
  same(ftbe(d, 'T', NaN, 'Base', NaN), ftbe(d));
  fails('databraid:ftbe:noduration', @ftbe, D(1));
end

function granular_data()
  file = project('..', 'shared', 'data', 'granular.mat');
  if ~exist(file, 'file')
    error('skip:data', 'The granular data is not here.');
  end
  warning('off', 'BRAIDLAB:braid:colorbraiding:notclosed');
  data = load(file);
  d = D(data.XY, data.ti);
  same(d.tcross(1:3), [870.9010 872.1758 887.0089], 1e-4);
  same(ftbe(d), 0.000311424934037, 1e-15);
  [x, y] = deal(braidlab.braid(data.XY), braidlab.braid(data.XY, pi / 2));
  same([length(x), length(y), length(compact(x)), conjtest(x, y)], [894 673 14 0]);
  assert(subbraid(compact(x), [2 3]) == braidlab.braid(-1)^8);
  assert(compact(y) == braidlab.braid([-3 -3 -3 -3 1 -3 -3 -3 -3]));
  closed = braidlab.closure(data.XY);
  [x, y] = deal(compact(braidlab.braid(closed)), compact(braidlab.braid(closed, pi / 2)));
  [yes, c] = conjtest(x, y);
  assert(yes && x == c * y * c^-1);
end

function annbraid_forms()
  same([A().nann, A([]).nann, A([1 -3]).nann, A(1, 4).n, A(braidlab.braid(1, 3)).nann], [1 1 3 5 3]);
  same(A(A([1 -2])), A([1 -2]));
  plain = braidlab.braid('Random', 4, 9);
  rand('twister', 1); %#ok<RAND>
  spells(A('Random', 3, 9), plain.word, 4);
  fails('annbraid:annbraid:badstrarg', @A, 'HalfTwist', 3);
  a = A(1);
  a.nann = 3;
  same(a.n, 4);
  a.n = 6;
  same(a.nann, 5);
  spells(braidlab.braid(A(3)), [3 3 2 1 -2 -3 -3]);
  spells(braidlab.braid(A(-3)), [3 3 2 -1 -2 -3 -3]);
  swap = exp(-1i * linspace(0, pi, 8).') * [-1 1];
  spells(A(swap + 5i + 3, [3 0]), 1, 3);
end

function an_annular_braid_is_the_motion()
  % One particle circles another, and the third circles neither. Seen from outside, it would circle the centre.
  circle = exp(2i * pi * (0:60).' / 60);
  Z = [3 * circle .* exp(0.4i), 2 * conj(circle) * exp(1i), 0 * circle + 1i];
  [annular, plain] = deal(braidlab.braid(A(Z)), braidlab.braid([Z, 0 * circle], 0.1));
  assert(conjtest(annular, plain));
  W = winding(annular);
  same(sort(W(4, 1:3)), [-1 0 1]);
  same(sort(W(:)), sort(reshape(winding(plain), [], 1)));
end

function a_databraid_shows_its_times()
  same(evalc('disp(D([1 -2], [2 7]))'), sprintf('braid: < 1 -2 >\ntcross: 2  7\n'));
end

function annbraid_algebra()
  a = A([1 -2]);
  same(cellfun(@class, {a * a, a^2, inv(a), compact(a), a * braidlab.braid(1)}, 'UniformOutput', false), ...
       [repmat({'braidlab.annbraid'}, 1, 4), {'braidlab.braid'}]);
  assert(a == braidlab.braid(a) && ispure(a) && ~istrivial(A([1 2 1 -2 -1 -2])) && istrivial(compact(a * a^-1)));
  same(perm(A(3)), [3 2 1]);
  same(lk(a), lk(braidlab.braid(a)));
  assert(a * braidlab.loop(2, 'BP') == braidlab.braid(a) * braidlab.loop(2, 'BP'));
  fails('annbraid:mtimes:nobasepoint', @mtimes, a, braidlab.loop(3));
  fails('annbraid:tensor:undefined', @tensor, a, a);
  fails('annbraid:subbraid:undefined', @subbraid, a, 1);
end

function normal_forms()
  c = C([1 -2], 3);
  same({c.delta, c.factors, c.n}, {-1, {int32(2), int32([2 1])}, 3});
  same(char(c), '< D^-1 . 2 . 2  1 >');
  assert(c == C(braidlab.braid([1 -2])) && c == C(c) && c ~= C() && istrivial(C()) && ~ispositive(c));
  assert(length(c) == 6 && braidlab.braid(c) == braidlab.braid([1 -2]));
  [yes, by] = conjtest(c, C([-1 2]));
  assert(yes && isa(by, 'braidlab.cfbraid'));
  [~, by] = conjtest(c, C([1 2]));
  same(by, []);
  fails('cfbraid:cfbraid:badgen', @C, 3, 3);
  fails('cfbraid:cfbraid:badarg', @C, c, 4);
  fails('cfbraid:cfbraid:badarg', @C, braidlab.braid(3), 3);
end
