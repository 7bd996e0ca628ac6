function fail(id, format, varargin)
  %FAIL   Raise an error, giving the library's identifier the prefix that scripts expect.
  if ~isempty(regexp(id, ':expectedFinite$', 'once'))
    id = ['MATLAB:BRAIDLAB:' id];
  elseif ~strncmp(id, 'MATLAB:', 7)
    id = ['BRAIDLAB:' id];
  end
  error(id, format, varargin{:});
end
