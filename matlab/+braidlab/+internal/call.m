function varargout = call(operation, varargin)
  %CALL   Run an operation of the C API, named without bl_, and raise what it reports.
  persistent gateway
  if isempty(gateway)
    gateway = braidlab.internal.entry();
  end
  [report, varargout{1:max(nargout, 1)}] = gateway(operation, braidlab.internal.settings(), varargin{:});
  if ~isempty(report)
    braidlab.internal.announce(braidlab.internal.notices(report));
  end
end
