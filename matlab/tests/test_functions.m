function tests = test_functions()
  tests = localfunctions();
end

function closures()
  XY = cat(3, [0 1; 5 0], [1 0; 4 1], [9 9; 8 9]);
  for each = {'Xproj', [2 1 3]; 'y', [2 1 3]; 'Pure', 1:3; 'MinDist', [2 1 3]; [3 1 2], [3 1 2]}.'
    closed = braidlab.closure(XY, each{1});
    same(closed, [XY; XY(1, :, each{2})]);
  end
  same(braidlab.closure(XY), braidlab.closure(XY, 'Xproj'));
  fails('closure:badarg', @braidlab.closure, XY, 'garbage');
  fails('closure:badarg', @braidlab.closure, XY, [1 1 2]);
end

function walks_follow_the_stream()
  [starts, angles] = deal(rand(2, 3), 2 * pi * rand(5, 3));
  rand('twister', 1); %#ok<RAND>
  XY = braidlab.randomwalk(3, 5, 1e-6);
  same(squeeze(XY(1, :, :)), starts);
  same(squeeze(diff(XY(:, 1, :))), 1e-6 * cos(angles), 1e-15);
  same(squeeze(diff(XY(:, 2, :))), 1e-6 * sin(angles), 1e-15);
  same(size(braidlab.randomwalk([0 5; 0 5], 4, 1, 'Plane')), [5 2 2]);
  box = braidlab.randomwalk(5, 300, 0.3, 'Box');
  disk = braidlab.randomwalk(50, 30, 0.3, 'Disk');
  assert(all(box(:) >= 0 & box(:) <= 1) && max(max(sum(disk.^2, 2))) <= 1 && min(disk(1, 1, :)) < 0);
  for bad = {{0, 5, 1}, {ones(3), 5, 1}, {2, 0, 1}, {2, 5, 0}, {2, 5, 1, 'garbage'}}
    fails('randomwalk:badarg', @braidlab.randomwalk, bad{1}{:});
  end
end

function psi_roots()
  same(braidlab.psiroots(3), (3 + [1; -1] * sqrt(5)) / 2, 1e-14);
  same(abs(braidlab.psiroots(7)), sort(abs(roots([1 0 0 -2 -2 0 0 1])), 'descend'), 1e-12);
  for flag = {'Poly', 'Polynomial', 'Charpoly'}
    same(braidlab.psiroots(6, flag{1}), [1 1 -1 -4 -4 -1 1 1]);
  end
  fails('psiroots:badarg', @braidlab.psiroots, 2);
  fails('psiroots', @braidlab.psiroots, 5, 'garbage');
end

function properties_change_the_action()
  act = @(word) braidlab.braid(word) * braidlab.loop([1 2 3 4]);
  [mirrored, reversed] = deal(act([-1 2]), act([-2 1]));
  p = braidlab.prop('genrotdir', -1);
  same(p.GenRotDir, -1);
  same(act([1 -2]), mirrored);
  braidlab.prop('GenRotDir', 1, 'GenLoopActDir', 'rl');
  same(act([1 -2]), reversed);
  braidlab.prop('LoopCoordsBasePoint', 'dehornoy');
  same({braidlab.prop('GenRotDir'), braidlab.prop('LoopCoordsBasePoint')}, {-1, 'left'});
  p = braidlab.prop('GenRotDir', []);
  same(p.GenRotDir, -1);
  p = braidlab.prop('default');
  same(p.GenRotDir, 1);
  fails('prop:badarg', @braidlab.prop, 'garbage');
  fails('prop:badarg', @braidlab.prop, 'GenRotDir', 2);
end

function utilities()
  same(braidlab.util.validateflag('MIN', 'intaxis', {'length', 'minlength'}), 'length');
  fails('validateflag:flaginvalid', @braidlab.util.validateflag, 'x', 'a');
  same([braidlab.util.assertmex(), braidlab.util.assertmex('sin')], [true false]);
  [columns, cost] = braidlab.util.assignmentoptimal([4 1; 2 5]);
  same([columns; cost], [2; 1; 3]);
  same(braidlab.util.assignmentoptimal([9 1 9; 9 9 1; 1 9 9]), [2; 3; 1]);
end

function globals()
  global BRAIDLAB_threads BRAIDLAB_debuglvl BRAIDLAB_braid_nomex BRAIDLAB_loop_nomex
  forget = onCleanup(@() clear('-global', 'BRAIDLAB_*'));
  [BRAIDLAB_threads, BRAIDLAB_debuglvl, BRAIDLAB_braid_nomex, BRAIDLAB_loop_nomex] = deal(7, 1, true, true);
  same(braidlab.util.getAvailableThreadNumber(), 7);
  same(evalc('braidlab.util.debugmsg(''a''); braidlab.util.debugmsg(''b'', 2)'), ['a' newline()]);
  same(braidlab.braid([1 -2]) * braidlab.loop(), braidlab.loop([1 -1]));
  BRAIDLAB_threads = 2.5;
  same(braidlab.util.getAvailableThreadNumber(), 3);
  BRAIDLAB_threads = -1;
  same(braidlab.util.getAvailableThreadNumber(), nproc());
end

function limits_are_adjustable()
  braidlab.limits('Length', 10);
  now = braidlab.limits();
  same(now.Length, 10);
  fails('limit:length', @mpower, braidlab.braid(1), 11);
end

function alignment()
  rows = [7 0 0 0; 7 4 4 8; 3 0 9 9; 3 1 9 9; 3 4 9 9; 3 1 9 9; 5 9 0 0; 5 10 0 0];
  [XY, t, ids, report] = braidlab.aligntracks(rows);
  same({t, ids, XY(:, :, 2)}, {[0 1 4], [3 7], [0 0; 1 2; 4 8]});
  same(report, struct('dropped', 5, 'filled', [0 1], 'repeated', 1, 'missing', 0));
  names = cellstr(char('a' + rows(:, 1)));
  [~, t, ids, ~] = braidlab.aligntracks(names, rows(:, 2), rows(:, 3), rows(:, 4), 'Stop', 2);
  same({t, ids}, {[0 1 2], {'d', 'h'}});
  warns('tracks:aligned', @braidlab.aligntracks, rows);
  fails('tracks:nowindow', @braidlab.aligntracks, rows, 'MaxGap', 2);
  message = fails('tracks:conflict', @braidlab.aligntracks, [rows; 7 0 1 1], 'Repeats', 'error');
  assert(~isempty(strfind(message, 'Rows 1 and 9')));
end

function tracks_in_small_units()
  rows = [1 0 0 1; 1 1 2 1; 2 0 1 0; 2 1 1 0] .* [1 1 1e-12 1e-12];
  [XY, t, ~, ~, tolerance] = braidlab.aligntracks(rows);
  message = fails('braid:colorbraiding:coincidentparticles', @braidlab.databraid, XY, t);
  assert(~isempty(strfind(message, 'BraidAbsTol')));
  braidlab.prop('BraidAbsTol', tolerance);
  spells(braidlab.databraid(XY, t), 1);
end

function everything_has_help()
  for file = reshape(glob(project('matlab', '+braidlab', {'*.m', '@*/*.m', '+util/*.m'})), 1, [])
    % A method's help follows its first line. Constructors have the class's, and hidden methods need none.
    text = regexprep(fileread(file{1}), 'methods \([^)]*Hidden.*', '');
    [~, name] = fileparts(file{1});
    bare = regexp(text, '^(?:classdef|    function|\Afunction) [^\n]*\n(?! *%)', 'match', 'lineanchors');
    bare = bare(cellfun('isempty', regexp(bare, ['[gs]et\.|    function .*\<' name '\('])));
    assert(isempty(bare), '%s has no help for %s', file{1}, strjoin(bare));
  end
  assert(~isempty(strfind(evalc('help braidlab.closure'), 'CLOSURE')));
  assert(~isempty(strfind(evalc('help braidlab.braid'), 'Artin')));
end
