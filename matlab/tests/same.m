function same(got, want, tolerance)
  %SAME   Fail unless two values have one class and one size, and agree.
  agree = strcmp(class(got), class(want)) && isequal(size(got), size(want));
  if agree && nargin > 2
    agree = all(abs(got(:) - want(:)) <= tolerance | (isnan(got(:)) & isnan(want(:))));
  elseif agree
    agree = isequal(got, want);
  end
  if ~agree
    error('test:differs', 'got the %s %s\n%swant the %s %s\n%s', class(got), mat2str(size(got)), evalc('disp(got)'), ...
          class(want), mat2str(size(want)), evalc('disp(want)'));
  end
end
