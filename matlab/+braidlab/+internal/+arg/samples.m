function [track, columns, names, rest, setting] = samples(args)
  %SAMPLES   Take samples off some arguments: four vectors ID, TIME, X and Y, one matrix of them, or a converted file.
  %   TRACK counts into NAMES, and COLUMNS is a cell of the other three. SETTING has what
  %   the file says: as options of the library, and its time_unit.
  id = 'tracks:badarg';
  setting = struct('options', struct(), 'time_unit', '');
  labels = {};
  if ~isempty(args) && (isstruct(args{1}) || is_file_name(args))
    [saved, setting] = converted(args{1}, setting);
    labels = saved.names;
    args = [{saved.id, saved.time, saved.x, saved.y}, args(2:end)];
  end
  if ~isempty(args) && isnumeric(args{1}) && size(args{1}, 2) == 4 && (isscalar(args) || ~isnumeric(args{2}))
    args = [num2cell(args{1}, 1), args(2:end)];
  end
  if numel(args) < 4 || ~all(cellfun(@(x) isnumeric(x) && isreal(x) && isvector(x), args(2:4)))
    braidlab.internal.fail(id, 'Expected vectors of ids, times, x and y, or a matrix with those columns.');
  elseif ischar(args{1})
    args{1} = cellstr(args{1});
  elseif isnumeric(args{1}) && any(isnan(args{1}))
    braidlab.internal.fail(id, 'Row %d has no id.', find(isnan(args{1}), 1));
  end
  columns = cellfun(@(x) full(double(x)), args(2:4), 'UniformOutput', false);
  [names, ~, track] = unique(args{1}(:));
  if iscellstr(names) && all(~cellfun('isempty', regexp(names, '^-?\d+$', 'once'))) %#ok<ISCLSTR>
    % Numbers that are written as text sort by value, as in Python.
    [~, order] = sort(str2double(names));
    [~, place] = sort(order);
    [names, track] = deal(names(order), place(track));
  end
  [track, rest] = deal(int64(track), args(5:end));
  if ~isempty(labels)
    names = labels(names);
  end
end

function yes = is_file_name(args)
  is_text = (ischar(args{1}) && isrow(args{1})) || (isa(args{1}, 'string') && isscalar(args{1}));
  yes = is_text && (isscalar(args) || ~isnumeric(args{2}));
end

function [saved, setting] = converted(saved, setting)
  advice = 'Write one with: braidlab convert FILE -o tracks.mat';
  if ~isstruct(saved) && ~exist(char(saved), 'file')
    braidlab.internal.fail('tracks:nofile', 'There is no file %s.', char(saved));
  elseif ~isstruct(saved) && ~isempty(regexpi(char(saved), '\.mat$', 'once'))
    saved = load(char(saved));
  elseif ~isstruct(saved)
    saved = tidy_table(fileread(char(saved)));
  end
  if ~isscalar(saved) || ~all(isfield(saved, {'id', 'time', 'x', 'y'}))
    braidlab.internal.fail('tracks:badfile', 'Expected a tidy table of id, time, x and y. %s', advice);
  end
  if ~isfield(saved, 'names')
    saved.names = {};
  end
  if all(isfield(saved, {'period', 'ground'}))
    setting = setting_of(saved, setting);
  end
end

function setting = setting_of(saved, setting)
  options = struct('Dated', double(isfield(saved, 'dated') && saved.dated));
  is_mended = isfield(saved, 'mended') && saved.mended;
  if any(saved.period) || is_mended
    [options.PeriodX, options.PeriodY, options.Guess] = deal(saved.period(1), saved.period(2), double(~is_mended));
  end
  if isfield(saved, 'surface')
    [options.Surface, setting.time_unit] = deal(saved.surface, char(saved.time_unit));
  elseif saved.ground ~= 1
    options.Geographic = 2;  % release 1.1.0 wrote only this scale for longitudes
  end
  if options.Dated
    setting.time_unit = 's';
  end
  setting.options = options;
end

function table = tidy_table(text)
  % Anything else gives a struct with no fields. STR2DOUBLE rounds rightly, which TEXTSCAN may not.
  table = struct();
  number = ',([-+.\deE]+)';
  rows = regexp(text, ['^("(?:[^"]|"")*"|[^,"\n]*)' number number number '\r?$'], 'tokens', 'lineanchors');
  if ~strncmp(text, 'id,time,x,y', 11) || isempty(rows) || numel(rows) ~= sum(strtrim(text) == newline())
    return
  end
  cells = vertcat(rows{:});
  values = str2double(cells);
  table = struct('id', values(:, 1), 'time', values(:, 2), 'x', values(:, 3), 'y', values(:, 4));
  if ~all(abs(table.id) < flintmax() & table.id == round(table.id))
    table.id = strrep(regexprep(cells(:, 1), '^"(.*)"$', '$1'), '""', '"');
  end
end
