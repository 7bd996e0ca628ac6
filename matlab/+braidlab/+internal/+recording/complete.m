function [r, t, is_bare] = complete(r)
  %COMPLETE   A recording as frames, and their times. Tracks are aligned; a bare array is taken as it is.
  is_bare = false;
  if numel(r.samples) == 2
    code = braidlab.internal.recording.codes();
    [~, ~, bare] = braidlab.internal.recording.quietly(r, 'recording_get', code.Bare);
    is_bare = bare == 1;
  end
  if ~is_bare
    [r, news] = braidlab.internal.recording.aligned(r);
    braidlab.internal.announce(news);
  end
  [~, ~, t] = braidlab.internal.recording.quietly(r, 'recording_times');
end
