function tests = test_links()
  tests = localfunctions();
end

function the_trefoil()
  [b, t] = deal(braidlab.braid([1 1 1]), braidlab.laurent(1, 1));
  assert(jonespoly(b) == t + t^3 - t^4 && jonespoly(braidlab.braid('PD', pdcode(b))) == jonespoly(b));
  assert(homflypoly(braidlab.braid([1 -2])) == 1 && ~(homflypoly(b) == homflypoly(inv(b))));
  same({signature(b), double(determinant(b)), seifert(b)}, {-2, 3, [-1 0; 1 -1]});
  same(size(pdcode(b, 'Axis', true)), [7 4]);
  fails('braid:pd:badcode', @braidlab.braid, 'PD', [1 2 3 4]);
end

function a_chain()
  b = braidlab.braid([1 1 1 1 -2 -2]);
  same({linkcomponents(b), linking(b)}, {{1, 2, 3}, [0 2 0; 2 0 -1; 0 -1 0]});
end
