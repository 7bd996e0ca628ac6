function [r, news, report] = aligned(r)
  %ALIGNED   A recording as the frames of one window, with nothing left to mend. Its warnings are returned, not given.
  %   REPORT is the library's, with the ids of all the tracks.
  was_guessed = numel(r.samples) == 4;
  [r, news, value, table] = braidlab.internal.recording.quietly(r, 'recording_align');
  [t, frames, kept, settings] = value{:};
  report = struct('table', double(table), 'ids', {r.ids(table(:, 1) + 1)});
  [~, names] = braidlab.internal.recording.codes();
  r.options = cell2struct(num2cell(settings(~isnan(settings))), names(~isnan(settings)), 2);
  if was_guessed && ~isfield(r.options, 'PeriodX')
    r.options.PeriodX = 0;  % so that wraps are not looked for twice
  end
  if isempty(r.names)
    r.names = sprintf('%d\n', r.ids);
  end
  lines = strsplit(r.names, newline(), 'CollapseDelimiters', false);
  [r.names, r.ids] = deal([strjoin(lines(kept + 1), newline()), newline()], r.ids(kept + 1));
  r.samples = {braidlab.internal.value.steps(frames), t};
end
