function spells(b, word, n)
  %SPELLS   Fail unless a braid has a word, and a number of strings.
  same(b.word, int32(word));
  if nargin > 2
    same(b.n, n);
  end
end
