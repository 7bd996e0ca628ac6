function tests = test_recording()
  tests = localfunctions();
end

function [XY, rows] = wanderers()
  [k, p] = deal((0:199).', 0:11);
  XY = 5 + permute(cat(3, sin(0.01 * (3 + p) .* k + p), cos(0.013 * (14 - p) .* k + 2 * p)), [1 3 2]);
  rows = rows_of(XY);
end

function rows = rows_of(XY)
  [t, id] = ndgrid(1:size(XY, 1), 100 + (1:size(XY, 3)));
  rows = [id(:), t(:), reshape(XY(:, 1, :), [], 1), reshape(XY(:, 2, :), [], 1)];
end

function every_measure_takes_every_source()
  [XY, rows] = wanderers();
  [part, columns, cut] = deal(XY(31:150, :, :), num2cell(rows, 1), {'FPS', 10, 'Start', 3.1, 'Stop', 15});
  l = braidlab.loop(12, 'bp');
  measures = {@braidlab.ftbe, @(varargin) getfield(braidlab.stretching(varargin{:}), 'rate'), ...
              @(varargin) getfield(braidlab.rates(varargin{:}), 'mean'), ...
              @(varargin) getfield(braidlab.analyze(varargin{:}), 'ftbe'), ...
              @(varargin) getfield(braidlab.coherent(varargin{:}), 'labels'), ...
              @(varargin) ftbe(braidlab.databraid(varargin{:})), ...
              @(varargin) double(minlength(braidlab.advect(varargin{:}, l)))};
  for k = 1:numel(measures)
    want = measures{k}(part, (31:150) / 10);
    for source = {{XY}, {rows}, columns}
      same(measures{k}(source{1}{:}, cut{:}), want, 1e-9);
    end
  end
end

function tracks_are_mended_and_trajectories_only_if_asked()
  XY = wanderers();
  [lost, gapped] = deal(XY);
  [lost(21:30:end, :, 4), gapped(21:30:end, :, 4)] = deal(0, NaN);
  r = warns('tracks:missing', @braidlab.rates, rows_of(lost));
  same({r.rate, r.log.details}, {getfield(braidlab.rates(gapped), 'rate'), struct('count', 6, 'option', 'Missing')});
  same(getfield(warns('tracks:missing', @braidlab.rates, lost, 'Missing', 0), 'rate'), r.rate);
  same(braidlab.ftbe(rows_of(lost), 'Missing', false, 'Period', false), braidlab.ftbe(lost, 'Method', 'braid'), 1e-12);
  assert(~isempty(strfind(fails('tracks:periodic', @braidlab.rates, rows_of(mod(XY, 1.5))), 'Period')));
  fails('tracks:periodic', @braidlab.aligntracks, rows_of(mod(XY, 1.5)));
  warns('tracks:wraps', @braidlab.stretching, mod(XY, 1.5));
end

function notices_name_tracks_by_their_ids()
  [XY, rows] = wanderers();
  XY(50, :, 3) = XY(50, :, 2);
  columns = num2cell(rows_of(XY), 1);
  columns{1} = cellstr(char('a' + rows(:, 1) - 101));
  message = fails('braid:colorbraiding:coincidentparticles', @braidlab.ftbe, columns{:});
  assert(strncmp(message, 'Tracks b and c are at one point at time 50', 42));
  a = warns('tracks:collisions', @braidlab.analyze, columns{:}, 'Collisions', 'drop');
  same({a.dropped, a.log.details.ids}, {{'c'}, {'c'}});
end

function files_of_the_last_release_keep_their_box_and_their_earth()
  saved = load(project('testdata', 'converted', 'release-1.1.0-earth.mat'));
  same(braidlab.rates(saved), braidlab.rates(saved.id, saved.time, saved.x, saved.y, 'Geographic', true));
  fails('tracks:periodic', @braidlab.ftbe, project('testdata', 'converted', 'release-1.1.0-box.mat'));
end
