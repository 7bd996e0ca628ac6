function [XY, t, ids, report, tolerance, log] = aligntracks(varargin)
  %ALIGNTRACKS   Put tracks that start, stop and have gaps on one clock.
  %   [XY,T,IDS,REPORT] = ALIGNTRACKS(ID,TIME,X,Y) and ALIGNTRACKS(FILE) take
  %   the tracks and the options of BRAIDLAB.TRACKS. It mends them, keeps the
  %   tracks IDS that span the window, and bridges their gaps by straight lines.
  %   Then DATABRAID(XY,T,'Ties','resolve') is their braid.
  %
  %   REPORT has the fields dropped (ids), filled (for each kept track), and
  %   repeated and missing (rows). If it is not asked for, warnings say what
  %   was dropped or filled. A fifth output is the BraidAbsTol that suits the
  %   unit and origin of the tracks (see BRAIDLAB.PROP), and a sixth is the log.
  %
  %   Tracks in a periodic box are refused unless you give 'Period', since XY
  %   cannot say that they are in one.
  %
  %   See also BRAIDLAB.TRACKS, BRAIDLAB.DATABRAID, BRAIDLAB.RATES.
  [given, o] = braidlab.internal.recording.given(varargin, struct(), true);
  [r, log, all_tracks] = braidlab.internal.recording.aligned(given);
  is_wrapped = isfield(r.options, 'Wrapped') && r.options.Wrapped;
  if isempty(o.Period) && (is_wrapped || any(braidlab.internal.recording.sides(r)))
    [~] = braidlab.internal.recording.run(given, 'recording_braid', 0, true);  % which refuses them, and says why
  end
  braidlab.internal.announce(log(nargout < 4 | ~strcmp({log.identifier}, 'tracks:aligned')));
  [XY, t, ids, table] = deal(r.samples{:}, r.ids, all_tracks.table);
  kept = table(:, 2) == 0;
  report = struct('dropped', {all_tracks.ids(~kept.')}, 'filled', table(kept, 3).', ...
                  'repeated', sum(table(:, 4)), 'missing', sum(table(:, 5)));
  tolerance = braidlab.internal.call('paths_tolerance', XY);
end
