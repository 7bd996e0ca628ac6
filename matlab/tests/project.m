function path = project(varargin)
  %PROJECT   A path from the root of the checkout.
  path = fullfile(fileparts(fileparts(fileparts(mfilename('fullpath')))), varargin{:});
end
