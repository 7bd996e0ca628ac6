function a = analyze(varargin)
  %ANALYZE   The braid of the tracks that span one window, and how much it stretches.
  %   A = ANALYZE(...) takes the sources and the options of BRAIDLAB.TRACKS, and
  %   the 'Angle' (0) of the projection line. A has the fields
  %
  %     ids, dropped    the tracks kept, from left to right at the start, and the others
  %     start, stop     the window
  %     braid, compact  their databraid, and a short word for it. Both are [] if
  %                     the word would pass a limit
  %     stretch, ftbe   its complexity, and that over the length of the window
  %     time_unit, log
  %
  %   See also BRAIDLAB.TRACKS, BRAIDLAB.FTBE, BRAIDLAB.RATES.
  [r, o] = braidlab.internal.recording.given(varargin, struct('Angle', 0), true);
  [r, news, report] = braidlab.internal.recording.aligned(r);
  [r, later, timed, compact, stretch, has_word] = braidlab.internal.recording.quietly(r, 'recording_analyze', o.Angle);
  braidlab.internal.announce(news);
  braidlab.internal.announce(later);
  [t, b] = deal(r.samples{2}, assign(braidlab.databraid(1), timed));
  a = struct('ids', {r.ids(b.particles)}, 'dropped', {report.ids(report.table(:, 2).' ~= 0)}, 'start', t(1), ...
             'stop', t(end), 'braid', [], 'compact', [], 'stretch', stretch, 'ftbe', stretch / (t(end) - t(1)));
  if has_word
    [a.braid, a.compact] = deal(b, braidlab.braid(compact{:}));
  end
  a = braidlab.internal.recording.result(r, a);
end
