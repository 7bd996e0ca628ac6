function g = coherent(varargin)
  %COHERENT   The groups of particles that move together: those inside loops that hardly grow.
  %   G = COHERENT(XY), COHERENT(XY,T) or COHERENT(B), for a databraid B, has
  %
  %     verdict  'found', 'none', or 'too short' if there is too little stretching
  %     groups   a cell with the particles of each, the largest first
  %     labels   for each particle its group, or 0
  %     strays   the particles set aside, as they cross from one group to another
  %     loops    a cell with a loop round each group at the first time, on the
  %              strings that are not strays
  %
  %   'Strays' (0.05) is the share that may be set aside. Ties are resolved. Each
  %   group is proved slow; that there is none is not proved.
  %   See Allshouse and Thiffeault, Physica D 241, 95 (2012).
  %
  %   See also BRAIDLAB.PLOTGROUPS.
  o = struct('Strays', 0.05);
  if nargin > 0 && isa(varargin{1}, 'braidlab.braid')
    [b, o] = deal(braidlab.databraid(varargin{1}), braidlab.internal.arg.options(varargin(2:end), o));
  else
    [r, o] = braidlab.internal.recording.given(varargin, o);
    [~, timed] = braidlab.internal.recording.run(r, 'recording_databraid', 0, true);
    b = assign(braidlab.databraid(1), timed);
  end
  [~, value] = stored(b);
  share = braidlab.internal.arg.number(o.Strays, 'coherent:badarg', 'Strays');
  [verdict, groups, strays, coords] = braidlab.internal.call('databraid_coherent', value, share);
  verdicts = {'found', 'none', 'too short'};
  groups = braidlab.internal.value.runs(double(groups) + 1);
  [labels, loops] = deal(zeros(1, max(b.particles)), cell(size(groups)));
  coords = braidlab.internal.value.integers(coords);
  for k = 1:numel(groups)
    labels(groups{k}) = k;
    loops{k} = braidlab.loop(coords(k, :));
  end
  g = struct('verdict', verdicts{verdict + 1}, 'groups', {groups}, 'labels', labels, ...
             'strays', double(strays) + 1, 'loops', {loops});
end
