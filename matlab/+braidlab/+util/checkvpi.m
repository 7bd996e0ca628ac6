function checkvpi()
  %CHECKVPI   Make sure that a vpi class, for integers of any size, is on the path.
  %   CHECKVPI adds braidlab's own small one unless there already is one.
  if ~exist('vpi', 'file')
    addpath(fullfile(fileparts(fileparts(fileparts(mfilename('fullpath')))), 'vpi'));
  end
end
