function [r, varargout] = run(r, operation, varargin)
  %RUN   Call an operation on a recording. Its warnings are given, and added to the log.
  [r, news, varargout{1:nargout - 1}] = braidlab.internal.recording.quietly(r, operation, varargin{:});
  braidlab.internal.announce(news);
end
