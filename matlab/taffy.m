function b = taffy(varargin)
  %TAFFY   BRAIDLAB.TAFFY, under the name that the original's examples use.
  %   TAFFY('3rods') draws the rods and gives their braid. HELP BRAIDLAB.TAFFY lists the designs.
  b = braidlab.taffy(varargin{:});
end
