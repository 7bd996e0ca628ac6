classdef braid
  %BRAID   A braid, as a word in the Artin generators.
  %   Generator I takes string I over string I+1, clockwise; -I is its inverse.
  %
  %   BRAID(W) or BRAID(W,N)   the word W, on N strings or as few as it needs
  %   BRAID(B)                 from a braid, databraid, annbraid or cfbraid
  %   BRAID(XY,ANGLE)          from trajectories, steps x 2 x N or complex
  %                            steps x N, projected on the line at ANGLE (0)
  %   BRAID(XY,...,'Ties','resolve')  orders equal projections by the other
  %                            coordinate instead of failing
  %   BRAID('HalfTwist',N), BRAID('FullTwist',N), BRAID('Psi',N),
  %   BRAID('HironakaKin',N) or BRAID('HironakaKin',M,K)
  %   BRAID('Random',N,K), BRAID('Normal',N,K)   K generators drawn by RAND
  %   BRAID('8_21'), BRAID('Trefoil')            knots of up to 8 crossings
  %
  %   Properties: word, n. Type METHODS('braidlab.braid') for the methods.
  %
  %   See also BRAIDLAB.DATABRAID, BRAIDLAB.ANNBRAID, BRAIDLAB.CFBRAID, BRAIDLAB.LOOP.

  properties
    word = int32([])  % the generators, an int32 row
  end
  properties (Dependent)
    n  % the number of strings
  end
  properties (Access = private)
    privaten = 1
  end
  properties (Access = private, Transient)
    trusted = false  % while a value from the library is being set, which needs no check
  end

  methods

    function b = braid(source, varargin)
      if nargin == 0
        return
      elseif nargin == 2 && (ischar(source) || isa(source, 'string')) && strcmpi(source, 'PD')
        b = assign(b, from_code(varargin{1}));
      elseif ischar(source) || isa(source, 'string')
        b = assign(b, braidlab.internal.make.namedbraid(char(source), varargin));
      elseif isa(source, 'braidlab.braid') || isa(source, 'braidlab.cfbraid')
        b = from_word(b, packed(source), varargin);
      elseif ~isnumeric(source)
        braidlab.internal.fail('braid:braid:badarg', 'Cannot make a braid from a %s.', class(source));
      elseif braidlab.internal.arg.ispaths(source)
        b = assign(b, from_paths(source, varargin));
      else
        b = from_word(b, {source, 1}, varargin);
      end
    end

    function b = set.word(b, word)
      if b.trusted %#ok<MCSUP>
        b.word = word;
        return
      end
      word = braidlab.internal.arg.wholes(word, 'int32', 'braid:setword:badarg', 'Generators');
      if isempty(word)
        word = int32([]);
      elseif ~all(word)
        braidlab.internal.fail('braid:setword:badarg', 'Generator 0 at position %d is not valid.', find(~word, 1));
      end
      b.word = word;
      b.privaten = max(b.privaten, strings_needed(word)); %#ok<MCSUP>
    end

    function b = set.privaten(b, n)
      % A saved object may have fewer than its word needs.
      if ~b.trusted %#ok<MCSUP>
        n = max(double(n), strings_needed(b.word)); %#ok<MCSUP>
      end
      b.privaten = n;
    end

    function n = get.n(b)
      % Loading a saved braid may set privaten after the word, and to less.
      n = b.privaten;
    end

    function b = set.n(b, n)
      b.privaten = braidlab.internal.arg.whole(n, strings_needed(b.word), 'braid:setn:badarg', 'The number of strings');
    end

    function text = char(b)
      %CHAR   The word as text, such as < 1 -2 >.
      text = '< e >';
      if ~isempty(b.word)
        text = ['< ' braidlab.internal.text.spaced(b.word) ' >'];
      end
    end

    function disp(b)
      %DISP   Print a braid, wrapped to the window.
      for k = 1:builtin('numel', b)
        braidlab.internal.text.show(char(b(k)));
      end
    end

    function array = horzcat(varargin)
      %HORZCAT   [A, B]: an array of braids. Octave has no arrays of objects, so use a cell there.
      array = braidlab.internal.make.objectarray('horzcat', varargin);
    end

    function array = vertcat(varargin)
      %VERTCAT   [A; B]: as HORZCAT.
      array = braidlab.internal.make.objectarray('vertcat', varargin);
    end

    function count = length(b)
      %LENGTH   The number of generators in the word; of an array of braids, its longest side.
      if builtin('numel', b) == 1
        count = numel(b.word);
      else
        count = builtin('length', b);
      end
    end

    function yes = isempty(b)
      %ISEMPTY   Whether the word has no generators.
      %   See also ISTRIVIAL.
      yes = builtin('isempty', b) || (builtin('numel', b) == 1 && isempty(b.word));
    end

    function yes = eq(a, b)
      %EQ   A == B: whether two words are the same braid on the same strings, exactly.
      yes = braidlab.internal.call('braid_equal', operand(a), operand(b));
    end

    function yes = ne(a, b)
      %NE   A ~= B: whether two braids differ.
      yes = ~eq(a, b);
    end

    function yes = lexeq(a, b)
      %LEXEQ   Whether two braids have the same strings and the same word.
      yes = a.n == b.n && isequal(a.word, b.word);
    end

    function order = compare(a, b)
      %COMPARE   -1, 0 or 1 as A is before, equal to or after B in Dehornoy's order.
      order = braidlab.internal.call('braid_compare', operand(a), operand(b));
    end

    function yes = istrivial(b)
      %ISTRIVIAL   Whether a braid is the identity, exactly.
      yes = braidlab.internal.call('braid_is_trivial', packed(b));
    end

    function yes = ispure(b)
      %ISPURE   Whether every string ends where it starts.
      yes = braidlab.internal.call('braid_is_pure', packed(b));
    end

    function [c, M] = mtimes(a, b)
      %MTIMES   A*B: the product of two braids, or the action of A on a loop.
      %   [L2,M] = B*L also gives the sparse matrix with M*L.coords' = L2.coords';
      %   for a batch of loops, a cell of them. In Octave write MTIMES(B,L) for it.
      if isa(b, 'braidlab.loop')
        c = imageunder(b, operand(a));
        if nargout > 1
          M = braidlab.internal.value.blocks(braidlab.internal.call('braid_linear_action', packed(a), packed(b)));
          if isscalar(M)
            M = M{1};
          end
        end
      else
        c = assign(braidlab.braid(), braidlab.internal.call('braid_product', operand(a), operand(b)));
      end
    end

    function b = mpower(b, k)
      %MPOWER   B^K: the word K times, or its inverse if K is negative.
      k = braidlab.internal.arg.whole(k, -Inf, 'braid:mpower:badarg', 'The exponent');
      b = assign(b, braidlab.internal.call('braid_power', {b.word, b.n}, k));
    end

    function b = inv(b)
      %INV   The inverse braid.
      b = mpower(b, -1);
    end

    function p = perm(b)
      %PERM   The string that ends at each position.
      p = double(braidlab.internal.call('braid_perm', packed(b)));
    end

    function w = writhe(b)
      %WRITHE   The sum of the generators' signs.
      w = braidlab.internal.call('braid_writhe', packed(b));
    end

    function [counts, generators] = gencount(b)
      %GENCOUNT   [C,I] = GENCOUNT(B): how often each of I = -(n-1)..-1, 1..n-1 occurs.
      counts = double(braidlab.internal.call('braid_gencount', {b.word, b.n}));
      generators = [1 - b.n:-1, 1:b.n - 1];
    end

    function XY = paths(b, varargin)
      %PATHS   Trajectories whose braid is B, as samples x 2 x n. Crossings of different strings move at once.
      %   'Start' and 'End' are 2 x n. Particle k begins at Start(:,k), and the braid
      %   decides who ends where. One that is not given is the other; by default both
      %   are 1, 2, ... on the x axis. 'Steps' is the samples that each crossing takes.
      o = braidlab.internal.arg.options(varargin, struct('Start', [], 'End', [], 'Steps', 9));
      if ~all(cellfun(@(x) isnumeric(x) && isreal(x) && (isempty(x) || size(x, 1) == 2), {o.Start, o.End}))
        braidlab.internal.fail('paths:badarg', 'Start and End must be 2 x n.');
      end
      steps = braidlab.internal.arg.wholes(o.Steps, 'int64', 'paths:badarg', 'Steps');
      frames = braidlab.internal.call('braid_paths', packed(b), double(o.Start.'), double(o.End.'), steps);
      XY = permute(reshape(frames, size(frames, 1), [], 2), [1 3 2]);
    end

    function strings = linkcomponents(b)
      %LINKCOMPONENTS   The strings of each component of the closure, as a cell, in order of their least strings.
      labels = double(braidlab.internal.call('link_components', packed(b)));
      strings = arrayfun(@(k) find(labels == k), 0:max(labels), 'UniformOutput', false);
    end

    function L = linking(b)
      %LINKING   The linking number of each two components of the closure.
      L = double(braidlab.internal.call('link_linking', packed(b)));
    end

    function p = jonespoly(b)
      %JONESPOLY   The Jones polynomial of the closure, as a braidlab.laurent. 1 1 1 gives t + t^3 - t^4.
      p = unpacked(braidlab.laurent(), braidlab.internal.call('link_jones', packed(b)), 1);
    end

    function p = homflypoly(b)
      %HOMFLYPOLY   The HOMFLY polynomial of the closure, as a braidlab.laurent with t for a and q for z.
      %   It obeys a P(L+) - P(L-) / a = z P(L0).
      p = unpacked(braidlab.laurent(), braidlab.internal.call('link_homfly', packed(b)), 1);
    end

    function V = seifert(b)
      %SEIFERT   The Seifert matrix of a connected surface that the closure bounds.
      V = double(braidlab.internal.call('link_seifert', packed(b)));
    end

    function s = signature(b)
      %SIGNATURE   The signature of the closure. 1 1 1 gives -2.
      [s, ~] = braidlab.internal.call('link_signature', packed(b));
    end

    function d = determinant(b)
      %DETERMINANT   The determinant of the closure, exactly.
      [~, d] = braidlab.internal.call('link_signature', packed(b));
      d = braidlab.internal.value.integers(d);
    end

    function code = pdcode(b, varargin)
      %PDCODE   The planar diagram code of the closure, with a row for each crossing. BRAID('PD',CODE) goes back.
      %   With 'Axis', true, a last component goes round all the strings.
      o = braidlab.internal.arg.options(varargin, struct('Axis', false));
      with_axis = braidlab.internal.arg.flag(o.Axis, 'braid:pd:badarg', 'Axis');
      code = double(braidlab.internal.call('link_code', packed(b), with_axis));
    end

    function W = winding(b)
      %WINDING   The symmetric matrix of half the signed crossings between each two strings.
      W = braidlab.internal.call('braid_winding', packed(b));
    end

    function [b, kept] = subbraid(b, strings)
      %SUBBRAID   [S,KEPT] = SUBBRAID(B,STRINGS): the braid of some strings, named
      %   by where they start. KEPT indexes the generators of B that remain.
      strings = braidlab.internal.arg.wholes(strings, 'int64', 'braid:subbraid:badstring', 'Strings');
      [noun, value] = stored(b);
      [value, kept] = braidlab.internal.call([noun '_subbraid'], value, strings);
      b = assign(b, value);
      kept = int32(kept) + 1;
    end

    function b = tensor(varargin)
      %TENSOR   TENSOR(B1,B2,...): braids side by side, from left to right.
      %   Databraids are merged by time.
      if nargin < 2 || ~all(cellfun(@(x) isa(x, 'braidlab.braid'), varargin))
        braidlab.internal.fail('braid:tensor:badarg', 'A tensor product needs at least two braids.');
      elseif ~all(cellfun('isclass', varargin, class(varargin{1})))
        varargin = cellfun(@braidlab.braid, varargin, 'UniformOutput', false);
      end
      b = varargin{1};
      [noun, value] = stored(b);
      for k = 2:nargin
        [~, other] = stored(varargin{k});
        value = braidlab.internal.call([noun '_tensor'], value, other);
      end
      b = assign(b, value);
    end

    function c = compact(b)
      %COMPACT   A short word for the same braid, in nearly linear time.
      c = assign(b, braidlab.internal.call('braid_compact', packed(b)));
    end

    function [yes, c] = conjtest(a, b)
      %CONJTEST   [YES,C] = CONJTEST(A,B): whether A == C*B*C^-1 for some braid C; if not, C is the identity.
      if nargout < 2
        yes = braidlab.internal.call('braid_is_conjugate', operand(a), operand(b));
        return
      end
      [yes, value] = braidlab.internal.call('braid_conjugator', operand(a), operand(b));
      c = assign(braidlab.braid(), value);
    end

    function T = train(b)
      %TRAIN   The Thurston-Nielsen type and the train track, by the Bestvina-Handel algorithm.
      %   T = TRAIN(B) has the fields
      %
      %     braid     B
      %     tntype    'finite-order', 'reducible' or 'pseudo-Anosov'
      %     entropy   the log of the spectral radius of transmat
      %     transmat  the count of main edge I in the image of main edge J
      %     ttmap     the image of each edge, the peripheral ones first
      %     reducing  for a reducible braid, a loop that it fixes; else []
      %
      %   See also BRAIDLAB.TTMAP, BRAIDLAB.BRAID.ENTROPY.
      [type, h, images, counts, curves] = braidlab.internal.call('braid_train', packed(b));
      types = {'finite-order', 'reducible', 'pseudo-Anosov'};
      T = struct('braid', b, 'tntype', types{type + 1}, 'entropy', h, 'transmat', double(counts{1}), ...
                 'ttmap', {braidlab.internal.value.runs(double(images))}, 'reducing', []);
      if type == 1
        T.reducing = braidlab.loop(braidlab.internal.value.integers(curves));
      end
    end

    function M = burau(b, t)
      %BURAU   BURAU(B,T): the reduced Burau matrix at T (-1): a number, a sym, a laurpoly or a laurent.
      %   BURAU(B,'Abs') makes the entries of every generator's matrix positive.
      id = 'braid:burau:badarg';
      if nargin < 2
        t = -1;
      end
      if ischar(t) || isa(t, 'string')
        monoid = braidlab.internal.arg.pick(t, {{'Abs', 'Monoid'}}, id);
        M = braidlab.internal.make.representation(packed(b), monoid, 1, 1, id);
      else
        M = braidlab.internal.make.representation(packed(b), 0, t, 1, id);
      end
    end

    function M = lk(b, t, q)
      %LK   LK(B,T,Q): the Lawrence-Krammer matrix at T (1) and Q (-1), which may be as for BURAU.
      if nargin < 2
        t = 1;
      end
      if nargin < 3
        q = -1;
      end
      M = braidlab.internal.make.representation(packed(b), 2, t, q, 'braid:lk:badarg');
    end

    function l = loopcoords(b, type)
      %LOOPCOORDS   The loop that identifies a braid: B*LOOP(B.n,'BasePoint').
      %   L = LOOPCOORDS(B) has int64 coordinates, or if they overflow warns and
      %   has vpi ones. LOOPCOORDS(B,TYPE) names the class instead.
      value = braidlab.internal.call('braid_loopcoords', packed(b));
      if nargin > 1 && ~isempty(type)
        type = braidlab.internal.arg.typename(type, 'braid:loopcoords:badarg');
      elseif isscalar(value{1})
        type = 'int64';
      else
        warning('BRAIDLAB:braid:loopcoords:overflow', 'The coordinates overflow int64, so they are vpi.');
        type = 'vpi';
      end
      l = unpacked(braidlab.loop(), {braidlab.internal.value.unpack(value{1}, type), value{2}});
    end

    function [c, image] = complexity(b, varargin)
      %COMPLEXITY   log(|B*E| / |E|) for E = LOOP(B.n,'BasePoint').
      %   [C,BE] = COMPLEXITY(B,...) takes 'Length' ('intaxis', 'minlength' or
      %   'l2norm') and 'Base' (e). The flag 'DW' means base 2, as in Dynnikov
      %   and Wiest (2007). BE is the image of E; it is vpi if past doubles.
      flagged = cellfun(@(x) strcmpi(x, 'DW'), varargin);
      o = braidlab.internal.arg.options(varargin(~flagged), struct('Length', 'intaxis', 'Base', []));
      if any(flagged) && isempty(o.Base)
        o.Base = 2;
      end
      base = braidlab.internal.arg.positive(o.Base, 'braid:complexity:badbase', 'The base');
      c = braidlab.internal.call('braid_complexity', packed(b), braidlab.internal.arg.measure(o.Length), base);
      if nargout > 1
        image = widening_image(b, braidlab.loop(max(b.n, 2), 'BasePoint'));
      end
    end

    lines = plot(varargin)
    p = alexpoly(b, varargin)
    [h, l] = entropy(b, varargin)
    [M, period, passes] = cycle(b, varargin)
    [C, minpoly] = classify(b)

  end

  methods (Hidden)

    function value = packed(b)
      % The plain braid, as the gateway takes it.
      value = {b.word, b.n};
    end

    function [noun, value] = stored(b)
      % The type of handle that holds all of this object, and its value.
      noun = 'braid';
      value = {b.word, b.n};
    end

    function b = assign(b, value)
      % Take the value that the gateway gave.
      b.trusted = true;
      b.privaten = value{2};
      b.word = value{1};
      b.trusted = false;
    end

    function b = from_word(b, value, args)
      % ARGS may hold the number of strings.
      b.privaten = value{2};
      b.word = value{1};
      if numel(args) > 1
        braidlab.internal.fail('braid:braid:badarg', 'Only the number of strings may follow a word.');
      elseif ~isempty(args) && ~isempty(args{1})
        b.n = args{1};
      end
    end

  end
end

function n = strings_needed(word)
  n = max([0, double(max(word)), -double(min(word))]) + 1;
end

function value = operand(b)
  if ~isa(b, 'braidlab.braid')
    braidlab.internal.fail('braid:mtimes:badobject', 'Expected a braid, not a %s.', class(b));
  end
  value = packed(b);
end

function value = from_paths(XY, args)
  [resolve, args] = braidlab.internal.arg.ties(args);
  angle = 0;
  if numel(args) > 1
    braidlab.internal.fail('braid:braid:badarg', 'Only an angle and ''Ties'' may follow trajectories.');
  elseif ~isempty(args) && ~isempty(args{1})
    angle = braidlab.internal.arg.number(args{1}, 'braid:braid:badarg', 'The angle');
  end
  paths = braidlab.internal.arg.paths(XY, 'braid:braid:badarg');
  if ismatrix(XY) && isreal(XY) && size(XY, 2) == 2
    value = one_trajectory(paths, angle);
  else
    value = braidlab.internal.call('braid_from_paths', paths, angle, resolve);
  end
  braidlab.util.debugmsg(sprintf('braid: %d crossings of %d strings', numel(value{1}), value{2}));
end

function value = one_trajectory(XY, angle)
  % A warning that is turned off still sets LASTWARN, so ours come after the library's.
  state = warning('off', 'BRAIDLAB:braid:colorbraiding:notclosed');
  restore = onCleanup(@() warning(state));
  value = braidlab.internal.call('braid_from_paths', XY, angle, false);
  warning('BRAIDLAB:braid:braid:onetraj', 'A real matrix with two columns is one trajectory: its braid is trivial.');
  [~, values] = braidlab.internal.settings();
  if any(abs(double(XY(1, :)) - double(XY(end, :))) > values.prop.BraidAbsTol)
    warning('BRAIDLAB:braid:braid:notclosed', 'The trajectory does not end where it starts.');
  end
end

function image = widening_image(b, start)
  try
    image = mtimes(b, start);
  catch cause
    if ~strcmp(cause.identifier, 'BRAIDLAB:braid:sumg:overflow')
      rethrow(cause);
    end
    image = mtimes(b, braidlab.loop(start, 'vpi'));
  end
end

function value = from_code(code)
  id = 'braid:pd:badcode';
  if ~ismatrix(code) || ~(isempty(code) || size(code, 2) == 4)
    braidlab.internal.fail(id, 'A planar diagram code has a row of four arcs for each crossing.');
  end
  arcs = braidlab.internal.arg.wholes(reshape(code.', 1, []), 'int64', id, 'The arcs');
  value = braidlab.internal.call('braid_from_code', arcs);
end
