classdef loop
  %LOOP   A multiloop in Dynnikov coordinates, or a batch of them.
  %   LOOP(COORDS)    coordinates [a b]; a matrix has a row for each loop
  %   LOOP(N)         a = 0, b = -1 on N punctures; LOOP(N,M) is M copies
  %   LOOP('Enum',VMIN,VMAX) or LOOP('Enum',N,IMIN,IMAX)   every loop in a box
  %
  %   'BasePoint' (or 'BP'), with an optional puncture, marks the puncture that
  %   stands for the boundary: the last by default. With LOOP(N) it adds one.
  %   A class name or handle, such as 'int64', @int32 or 'vpi', sets the class
  %   of the coordinates, and so of the arithmetic.
  %
  %   A batch takes one subscript: L(2), L(end).coords, L(4:5) = L2, [L1; L2].
  %
  %   Properties: coords, basepoint, a, b. L.n and L.totaln count the punctures.
  %
  %   See also BRAIDLAB.BRAID, BRAIDLAB.BRAID.MTIMES.

  properties
    coords = [0 -1]  % a row [a b] for each loop
    basepoint = 0  % a puncture, or 0 for none
  end
  properties (Dependent)
    a  % half the strands below each inner puncture, less those above
    b  % half the strands left of each inner puncture, less those right of it
  end

  methods

    function l = loop(varargin)
      if nargin > 0
        [l.coords, l.basepoint] = braidlab.internal.make.loopvalue(varargin);
      end
    end

    function a = get.a(l)
      a = l.coords(:, 1:totaln(l) - 2);
    end

    function b = get.b(l)
      b = l.coords(:, totaln(l) - 1:size(l.coords, 2));
    end

    function count = n(l)
      %N   The number of punctures, without the basepoint.
      count = totaln(l) - (l.basepoint > 0);
    end

    function count = totaln(l)
      %TOTALN   The number of punctures, with the basepoint.
      count = size(l.coords, 2) / 2 + 2;
    end

    function [a, b] = ab(l)
      %AB   [A,B] = AB(L): the two halves of the coordinates.
      a = l.a;
      b = l.b;
    end

    function text = char(l)
      %CHAR   The coordinates as text, a row a loop, with * for a basepoint.
      closing = ' ))';
      if l.basepoint == totaln(l)
        closing = ' ))*';
      elseif l.basepoint > 0
        closing = sprintf(' ))*%d', l.basepoint);
      end
      rows = size(l.coords, 1);
      text = [repmat('(( ', rows, 1), braidlab.internal.text.spaced(l.coords), repmat(closing, rows, 1)];
    end

    function disp(l)
      %DISP   Print loops, wrapped to the window.
      braidlab.internal.text.show(char(l));
    end

    function yes = eq(l1, l2)
      %EQ   L1 == L2: a column that says which loops are the same, exactly.
      if ~isa(l1, 'braidlab.loop') || ~isa(l2, 'braidlab.loop')
        braidlab.internal.fail('loop:eq:badobject', 'A loop can only be compared with a loop.');
      end
      rows = [size(l1.coords, 1), size(l2.coords, 1)];
      if rows(1) ~= rows(2) && all(rows ~= 1)
        braidlab.internal.fail('loop:eq:badsize', 'Cannot compare %d loops with %d.', rows(1), rows(2));
      end
      yes = false(max(rows) * all(rows), 1);
      if totaln(l1) == totaln(l2) && l1.basepoint == l2.basepoint
        k = 1:numel(yes);
        yes = all(l1.coords(min(k, rows(1)), :) == l2.coords(min(k, rows(2)), :), 2);
      end
    end

    function yes = ne(l1, l2)
      %NE   L1 ~= L2: a column that says which loops differ.
      yes = ~eq(l1, l2);
    end

    function [mu, nu] = intersec(l)
      %INTERSEC   The intersection numbers [MU NU], or with two outputs MU and NU.
      %   MU counts strands above and below each inner puncture, and NU those
      %   between each two punctures.
      mu = braidlab.internal.value.unpack(braidlab.internal.call('loop_intersections', packed(l)));
      if nargout > 1
        width = size(l.coords, 2);
        nu = mu(:, width + 1:size(mu, 2));
        mu = mu(:, 1:width);
      end
    end

    function len = intaxis(l)
      %INTAXIS   How often each loop crosses the line through the punctures.
      len = braidlab.internal.value.unpack(braidlab.internal.call('loop_length', packed(l), 0));
    end

    function len = minlength(l)
      %MINLENGTH   The length of each loop when pulled tight on punctures one unit apart.
      len = braidlab.internal.value.unpack(braidlab.internal.call('loop_length', packed(l), 1));
    end

    function len = l2norm(l)
      %L2NORM   The Euclidean norm of each loop's coordinates.
      len = braidlab.internal.call('loop_length', packed(l), 2);
    end

    function count = nested(l)
      %NESTED   How many further parallel copies of one loop each is: the gcd of its coordinates, less 1.
      count = counts(l, 'loop_nested');
    end

    function count = components(l)
      %COMPONENTS   The number of closed curves in each loop.
      count = counts(l, 'loop_components');
    end

    function count = intersection(l, m)
      %INTERSECTION   INTERSECTION(L,M): the least number of crossings of two loops.
      %   This and the next four take single loops with no basepoint, whose
      %   coordinates are integers: vpi, or whole numbers below FLINTMAX.
      if ~isa(l, 'braidlab.loop') || ~isa(m, 'braidlab.loop')
        braidlab.internal.fail('loop:intersection:badarg', 'This needs two loops.');
      end
      count = braidlab.internal.value.integers(braidlab.internal.call('loop_intersection', exact(l), exact(m)));
    end

    function [curves, copies] = split(l)
      %SPLIT   [C,K] = SPLIT(L): the distinct curves as a batch, or [] if none, and how often each occurs.
      [coords, copies] = braidlab.internal.call('loop_split', exact(l));
      copies = braidlab.internal.value.integers(copies).';
      curves = [];
      if ~isempty(copies)
        curves = braidlab.loop(braidlab.internal.value.integers(coords));
      end
    end

    function punctures = inside(l)
      %INSIDE   The punctures that a simple loop, which is one curve once, encloses.
      punctures = double(braidlab.internal.call('loop_inside', exact(l)));
    end

    function [b, rings] = relax(l)
      %RELAX   [B,R] = RELAX(L): a braid that makes every curve round, and R = B*L.
      [word, rings] = braidlab.internal.call('loop_relax', exact(l));
      b = braidlab.braid(word{:});
      rings = braidlab.loop(braidlab.internal.value.integers(rings{1}));
    end

    function b = twist(l)
      %TWIST   The Dehn twist about a simple loop.
      word = braidlab.internal.call('loop_twist', exact(l));
      b = braidlab.braid(word{:});
    end

    function [A, laplacian] = getgraph(l)
      %GETGRAPH   [A,LP] = GETGRAPH(L): a loop as a sparse adjacency matrix, and the Laplacian of A+A'.
      %   The vertices are its passes above and below each puncture, puncture by
      %   puncture, those above first, each outward.
      edges = double(braidlab.internal.call('loop_graph', packed(l))) + 1;
      count = size(edges, 1);
      A = sparse(edges(:, 1), edges(:, 2), 1, count, count);
      laplacian = 2 * speye(count) - A - A.';
    end

    function last = end(l, varargin)
      %END   The number of loops, in a subscript.
      last = size(l.coords, 1);
    end

    function l = horzcat(varargin) %#ok<*STOUT>
      %HORZCAT   Not defined: stack loops with [L1; L2].
      no_arrays();
    end

    function l = cat(varargin)
      %CAT   Not defined: stack loops with [L1; L2].
      no_arrays();
    end

    lines = plot(varargin)
    varargout = subsref(l, s)
    l = subsasgn(l, s, value)
    l = vertcat(varargin)

  end

  methods (Hidden)

    function value = packed(l)
      % The loops as the gateway takes them.
      value = {braidlab.internal.value.pack(l.coords), l.basepoint};
    end

    function l = imageunder(l, braid)
      % The images under a packed braid. A batch of doubles is read where it lies.
      shape = size(l.coords);
      if isa(l.coords, 'double') && isreal(l.coords) && ~issparse(l.coords) && shape(1) > 1
        images = braidlab.internal.call('braid_act_on_columns', braid, l.coords, shape(1), l.basepoint, prod(shape));
        l.coords = reshape(images, shape);
      else
        l = unpacked(l, braidlab.internal.call('braid_act', braid, packed(l)));
      end
    end

    function value = exact(l)
      % Past flintmax a float has been rounded, and is another loop.
      value = packed(l);
      if isfloat(l.coords) && all(l.coords(:) == round(l.coords(:)) & abs(l.coords(:)) < flintmax(class(l.coords)))
        value{1} = {int64(l.coords)};
      end
    end

    function l = unpacked(l, value)
      % Take the value that the gateway gave.
      l.coords = value{1};
      if iscell(value{1})
        l.coords = braidlab.internal.value.unpack(value{1});
      end
      l.basepoint = value{2};
    end

    function count = numel(varargin)
      % A subscript gives one value. With numArgumentsFromSubscript instead, Octave 10 would drop further outputs.
      count = 1;
    end

    function l = saveobj(l)
      % Digits load even when no vpi class is on the path yet.
      if isa(l.coords, 'vpi')
        l.coords = braidlab.internal.value.pack(l.coords);
      end
    end

  end

  methods (Static, Hidden)

    function l = loadobj(saved)
      l = unpacked(braidlab.loop(), {saved.coords, saved.basepoint});
    end

  end
end

function count = counts(l, operation)
  % Doubles, unless that would round them.
  array = braidlab.internal.call(operation, packed(l));
  if isscalar(array) && all(array{1} <= flintmax())
    count = double(array{1});
  else
    count = braidlab.internal.value.unpack(array);
  end
end

function no_arrays()
  braidlab.internal.fail('loop:noarrays', 'Loops stack only downward, as in [l1; l2].');
end
