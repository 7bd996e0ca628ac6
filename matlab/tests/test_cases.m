function tests = test_cases()
  % The cases in testdata that every binding runs.
  tests = localfunctions();
end

function recorded_and_hard_cases()
  warning('off', 'BRAIDLAB:braid:entropy:noconv');
  warning('off', 'BRAIDLAB:braid:cycle:longcycle');
  lines = strsplit(strtrim([fileread(project('testdata', 'recorded.jsonl')), ...
                            fileread(project('testdata', 'hard.jsonl'))]), newline());
  for k = 1:numel(lines)
    % A leading text keeps the wanted values apart, in a cell.
    each = jsondecode(strrep(lines{k}, '"want":[', '"want":["",'));
    want = each.want(2:end);
    got = answers(each.op, each.args, want);
    for at = 1:numel(got)
      [x, y] = deal(reshape(full(double(got{at})).', 1, []), reshape(double(want{at}), 1, []));
      tolerance = max([1, abs(y)]) * (1e-9 + 2e-6 * strcmp(each.op, 'entropy'));
      assert(numel(x) == numel(y) && all(abs(x - y) <= tolerance), 'value %d of case %d, %s', at, k, each.op);
    end
  end
  same(numel(lines), 867);
end

function got = answers(op, a, want)
  if isfield(a, 'xy')
    got = data_answers(op, a, permute(reshape(a.xy, a.n, 2, []), [3 2 1]));
    return
  elseif isfield(a, 'word') && ~strcmp(op, 'annbraid')
    got = braid_answers(op, a, braidlab.braid(a.word, a.n), want);
    return
  end
  switch op
    case 'named'
      numbers = num2cell(a.params);
      got = spelled(braidlab.braid(a.name, numbers{:}));
    case 'annbraid'
      b = braidlab.annbraid(a.word, a.n);
      got = [spelled(braidlab.braid(b)), {perm(b), writhe(b), istrivial(b)}];
    case 'psiroots'
      got = {braidlab.psiroots(a.n, 'Poly'), max(abs(braidlab.psiroots(a.n)))};
    case 'enum'
      got = {braidlab.loop('Enum', a.low, a.high).coords};
    case 'graph'
      [from, to] = find(getgraph(braidlab.loop(a.coords)));
      got = {from, to};
    otherwise
      l = braidlab.loop(a.coords);
      [mu, nu] = intersec(l);
      got = {mu, nu, minlength(l), intaxis(l), l2norm(l), nested(l), components(l)};
  end
end

function got = spelled(b)
  got = {b.word, b.n};
end

function got = data_answers(op, a, XY)
  if strcmp(op, 'closure')
    closed = braidlab.closure(XY, a.mode);
    got = {squeeze(closed(end, :, :))};
    return
  end
  d = braidlab.databraid(XY, a.t, a.angle);
  if strcmp(op, 'data')
    got = {d.word, d.tcross, d.n, ftbe(d), ftbe(d, 'Length', 'minlength', 'T', 10, 'Base', 2)};
  else
    [part, some] = deal(trunc(d, a.window), subbraid(d, a.strings));
    got = {compact(d).word, part.word, part.tcross, some.word, some.tcross};
  end
end

function got = braid_answers(op, a, b, want)
  switch op
    case 'algebra'
      [counts, generators] = gencount(b);
      got = {perm(b), writhe(b), ispure(b), istrivial(b), counts, generators, inv(b).word};
    case 'equal'
      got = {b == braidlab.braid(a.other, a.n)};
    case 'subbraid'
      got = spelled(subbraid(b, a.strings));
    case 'tensor'
      got = spelled(tensor(b, braidlab.braid(a.other, a.m)));
    case 'text'
      got = {char(b), char(loopcoords(b)), char(braidlab.cfbraid(b))};
    case 'compact'
      assert(compact(b) == b && length(compact(b)) <= numel(want{1}));
      got = {};
    case 'cfbraid'
      c = braidlab.cfbraid(b);
      ended = cellfun(@(factor) [factor 0], c.factors, 'UniformOutput', false);
      got = {c.delta, [ended{:}], length(c), ispositive(c)};
    case 'conjtest'
      [yes, c] = conjtest(b, braidlab.braid(a.other, a.n));
      assert(~yes || b * c == c * braidlab.braid(a.other, a.n));
      got = {yes};
    case 'burau'
      M = burau(b, complex(a.re, a.im));
      got = {real(M), imag(M), burau(b), burau(b, 'Abs')};
    case 'lk'
      got = {lk(b, a.t, a.q)};
    case 'alexpoly'
      got = {alexpoly(b, a.x)};
    otherwise
      got = growth_answers(op, a, b);
  end
end

function got = growth_answers(op, a, b)
  switch op
    case 'loopcoords'
      braidlab.prop(a.key, a.value);
      l = loopcoords(b, 'vpi');
      [~] = braidlab.prop('Reset');
      got = {l.coords, l.basepoint};
    case 'act'
      [l, M] = mtimes(b, braidlab.loop(a.coords));
      got = {l.coords, M};
    case 'complexity'
      got = {complexity(b, 'Length', a.len), entropy(b, 'OneStep', 'Length', a.len)};
    case 'finite'
      got = {entropy(b, 'Finite', 'MaxIt', a.steps, 'Length', a.len)};
    case 'entropy'
      got = {entropy(b)};
    case 'stretch'
      got = {ftbe(braidlab.databraid(b), 'T', 1)};
    case 'train'
      T = train(b);
      got = {T.tntype, T.entropy};
    otherwise
      got = cell(1, 3);
      [got{:}] = cycle(b);
  end
end
