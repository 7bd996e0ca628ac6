function result = warns(id, action, varargin)
  %WARNS   The result of ACTION(...), whose last warning must have an identifier, or be absent if that is ''.
  lastwarn('', '');
  result = [];
  evalc('result = action(varargin{:});');
  [~, got] = lastwarn();
  same(['BRAIDLAB:' regexprep(got, '^BRAIDLAB:', '')], ['BRAIDLAB:' id]);
end
