function varargout = call(operation, varargin)
  %CALL   Run an operation of the C API, named without bl_, and raise what it reports.
  try
    [report, varargout{1:max(nargout, 1)}] = ...
      braidlab.internal.gateway(operation, braidlab.internal.settings(), varargin{:});
  catch cause
    if isempty(which('braidlab.internal.gateway'))
      braidlab.internal.fail('assertmex:noMEX', 'The MEX file is not built. Run make, or build_braidlab.');
    end
    rethrow(cause);
  end
  for k = 1:size(report, 1)
    if report{k, 1}
      braidlab.internal.fail(report{k, 2}, '%s', report{k, 3});
    end
    warning(['BRAIDLAB:' report{k, 2}], '%s', report{k, 3});
  end
end
