function m = stretchmap(varargin)
  %STRETCHMAP   Where a motion mixes: how much a short line of material grows at each particle.
  %   M = STRETCHMAP(XY,T) takes the sources and the options of BRAIDLAB.TRACKS.
  %   Tracks that do not span the window are left out. 'Backward', true reverses
  %   time: the ridges of a forward map push material apart, and those of a
  %   backward one gather it. M has the fields
  %
  %     xy, ids              each particle's place at the start, as 2 x n, and its id
  %     stretch, rate        the log of how much the lines to its neighbours grow, and
  %                          that over the duration; NaN if it has none
  %     edges, edge_stretch  a row with the two particles of each line, and its own growth
  %     triangles            a row with the three particles of each, for drawing
  %     start, stop, backward, period, geographic, time_unit, log
  %
  %   See also BRAIDLAB.PLOTMAP, BRAIDLAB.COHERENT, BRAIDLAB.MIXING.
  [r, o] = braidlab.internal.recording.given(varargin, struct('Backward', false));
  backward = braidlab.internal.arg.flag(o.Backward, 'motion:badarg', 'Backward');
  [r, news] = braidlab.internal.recording.aligned(r);
  braidlab.internal.announce(news);
  [r, stretch, edges, by_edge, triangles, duration] = braidlab.internal.recording.run(r, 'recording_stretch_map', ...
                                                                                      backward);
  [XY, t] = r.samples{:};
  xy = reshape(XY(1 + backward * (end - 1), :, :), 2, []);
  m = struct('xy', xy, 'ids', {r.ids}, 'stretch', stretch, 'rate', stretch / duration, 'edges', double(edges) + 1, ...
             'edge_stretch', by_edge, 'triangles', double(triangles) + 1, 'start', t(1), 'stop', t(end), ...
             'backward', backward, 'period', braidlab.internal.recording.sides(r), ...
             'geographic', isfield(r.options, 'Surface') && r.options.Surface == 1);
  m = braidlab.internal.recording.result(r, m);
end
