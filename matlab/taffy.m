function b = taffy(varargin)
  %TAFFY   BRAIDLAB.TAFFY, under the name that the original's examples use.
  b = braidlab.taffy(varargin{:});
end
