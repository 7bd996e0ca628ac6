function g = coherent(varargin)
  %COHERENT   The groups of particles that stay together while the lines around them stretch.
  %   G = COHERENT(XY,T) takes the sources and the options of BRAIDLAB.TRACKS, and
  %   G = COHERENT(B) a databraid. Ties are resolved. G has the fields
  %
  %     verdict  'found', 'none', or 'too short' if there is too little stretching
  %     meaning  that in plain words; longer is how many times as long a run must be
  %     method   'loops' or 'map': the one that gave the answer
  %     groups   a cell with the particles of each, the largest first
  %     labels   for each particle its group, or 0; ids has its id
  %     depth    how much less each group of the map stretches than its surroundings
  %     strays   the particles that loops set aside, as they cross between groups
  %     loops    a cell with a loop round each group at the first time, on the strings
  %              that are not strays. It is empty in a box, or for over 5,000 particles
  %     xy       the positions at the first time, as 2 x n; period, time_unit, log
  %
  %   The 'Method' 'map' takes the calm islands of STRETCHMAP. 'loops' takes the
  %   particles inside loops that hardly grow, which needs a far longer run: see
  %   Allshouse and Thiffeault, Physica D 241, 95 (2012). 'auto' tries loops on up
  %   to 500 particles, then the map. 'Strays' (0.05) is the share that loops may set
  %   aside. A group holds within this window; that there is none is not proved.
  %
  %   See also BRAIDLAB.PLOTGROUPS, BRAIDLAB.STRETCHMAP.
  id = 'coherent:badarg';
  o = struct('Strays', 0.05, 'Method', 'auto');
  is_braid = nargin > 0 && isa(varargin{1}, 'braidlab.braid');
  if is_braid
    o = braidlab.internal.arg.options(varargin(2:end), o);
  else
    [r, o] = braidlab.internal.recording.given(varargin, o);
  end
  ways = {'auto', 'loops', 'map'};
  method = braidlab.internal.arg.pick(o.Method, ways, id) - 1;
  share = braidlab.internal.arg.number(o.Strays, id, 'Strays');
  found = cell(1, 6);
  if ~is_braid
    [r, news] = braidlab.internal.recording.aligned(r);
    braidlab.internal.announce(news);
    [r, found{:}] = braidlab.internal.recording.run(r, 'recording_coherent', method, share);
    [xy, period] = deal(braidlab.internal.value.firstframe(r.samples{1}), braidlab.internal.recording.sides(r));
  elseif method == 2
    braidlab.internal.fail(id, 'A braid has no positions, so it has no map. Give the tracks, or use loops.');
  else
    b = braidlab.databraid(varargin{1});
    [~, value] = stored(b);
    [found{:}] = braidlab.internal.call('databraid_groups', value, share);
    r = struct('ids', 1:max(b.particles), 'time_unit', '', 'log', braidlab.internal.notices({}));
    [xy, period] = deal([], [0 0]);
  end
  g = as_groups(found, ways, r.ids);
  [g.xy, g.period] = deal(xy, period);
  g = braidlab.internal.recording.result(r, g);
end

function g = as_groups(found, ways, ids)
  [summary, groups, depth, strays, coords, meaning] = found{:};
  verdicts = {'found', 'none', 'too short'};
  groups = braidlab.internal.value.runs(double(groups) + 1);
  coords = braidlab.internal.value.integers(coords);
  [labels, loops] = deal(zeros(1, numel(ids)), cell(1, size(coords, 1)));
  for k = 1:numel(groups)
    labels(groups{k}) = k;
  end
  for k = 1:numel(loops)
    loops{k} = braidlab.loop(coords(k, :));
  end
  g = struct('verdict', verdicts{summary(1) + 1}, 'groups', {groups}, 'labels', labels, ...
             'strays', double(strays) + 1, 'loops', {loops}, 'method', ways{summary(2) + 1}, 'depth', depth, ...
             'meaning', meaning, 'longer', summary(3), 'ids', {ids});
end
