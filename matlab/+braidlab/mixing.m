function m = mixing(varargin)
  %MIXING   How fast lines of material grow, and whether that rate can be quoted.
  %   M = MIXING(XY,T) takes the sources and the options of BRAIDLAB.TRACKS.
  %   Tracks may come and go. Its own options are
  %
  %     'Window'    how long lines are followed: by default the longest time that
  %                 a quarter of the live tracks span
  %     'Tracks'    use at most this many in a window, to compare experiments
  %     'Controls'  how many surrogates to measure too (0), in which each track is
  %                 taken from its own random time
  %     'Seed'      for those and for the choice of tracks (0)
  %
  %   M has the fields
  %
  %     verdict         'exponential', 'slow', 'unresolved' or 'too short'
  %     meaning         that in plain words, with what would help
  %     rate, error     the slope of the log of the growth in the second half of a
  %                     window. The error covers bias as well as scatter
  %     spreading       the rate at which neighbours move apart, which does not count
  %     half_samples, quarter_tracks   the rate from half the samples, and from a
  %                     quarter of the tracks
  %     window, n, used its length, its mean number of tracks, and the share of the samples
  %     controls        the rate of each surrogate
  %     lag, stretch    the curve of growth; checks has a row of it for each check
  %     time_unit, log
  %
  %   See also BRAIDLAB.PLOTMIXING, BRAIDLAB.STRETCHMAP, BRAIDLAB.RATES.
  id = 'mixing:badarg';
  defaults = struct('Window', NaN, 'Tracks', 0, 'Controls', 0, 'Seed', 0);
  [r, o] = braidlab.internal.recording.given(varargin, defaults, true);
  how = {braidlab.internal.arg.number(o.Window, 'rates:badwindow', 'The window'), ...
         braidlab.internal.arg.whole(o.Tracks, 0, id, 'Tracks'), ...
         braidlab.internal.arg.whole(o.Controls, 0, id, 'Controls'), ...
         braidlab.internal.arg.whole(o.Seed, -Inf, id, 'Seed')};
  [r, summary, curve, controls, meaning] = braidlab.internal.recording.run(r, 'recording_mixing', how{:});
  verdicts = {'exponential', 'slow', 'unresolved', 'too short'};
  names = {'verdict', 'meaning', 'rate', 'error', 'spreading', 'half_samples', 'quarter_tracks', 'window', 'n', ...
           'used', 'controls', 'lag', 'stretch', 'checks'};
  values = [verdicts(summary(1) + 1), {meaning}, num2cell(summary(2:end)), ...
            {controls, curve(:, 1).', curve(:, 2).', curve(:, 3:4).'}];
  m = braidlab.internal.recording.result(r, cell2struct(values, names, 2));
end
