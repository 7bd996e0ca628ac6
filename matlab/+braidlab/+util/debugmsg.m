function debugmsg(message, level)
  %DEBUGMSG   Print a message when debugging.
  %   DEBUGMSG(MSG,LEVEL) prints MSG if the global BRAIDLAB_debuglvl is at
  %   least LEVEL, which defaults to 1.
  global BRAIDLAB_debuglvl
  if nargin < 2
    level = 1;
  end
  if ~isempty(BRAIDLAB_debuglvl) && BRAIDLAB_debuglvl >= level
    disp(message);
  end
end
