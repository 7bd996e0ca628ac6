function message = fails(id, action, varargin)
  %FAILS   Fail unless ACTION(...) raises an identifier, given without BRAIDLAB:.
  try
    action(varargin{:});
  catch cause
    same(regexprep(cause.identifier, '^BRAIDLAB:(?!MATLAB)', '+'), regexprep(id, '^(?!MATLAB)(.)', '+$1'));
    message = cause.message;
    return
  end
  error('test:differs', 'no error %s', id);
end
