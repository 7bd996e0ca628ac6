function [r, o] = given(args, o, matrix_is_table)
  %GIVEN   Take any source, and the options that every measure has, off some arguments.
  %   The rest override the fields of O. R has the library's arguments (samples, names and options), and
  %   the ids, time_unit and log. Unless MATRIX_IS_TABLE, a real matrix is particles on a line if it
  %   does not look like [ID TIME X Y].
  if isempty(args)
    braidlab.internal.fail('motion:badarg', 'Expected trajectories or tracks.');
  end
  r = struct('samples', [], 'names', '', 'options', struct(), 'ids', [], 'time_unit', '');
  r.log = braidlab.internal.notices({});
  if braidlab.internal.recording.istracks(args, nargin > 2 && matrix_is_table)
    [r, args] = from_rows(r, args);
  else
    [r, args] = from_paths(r, args);
  end
  for name = {'Start', 'Stop', 'MaxGap', 'Period', 'Missing', 'Geographic', 'FPS', 'Smooth', 'Repeats', 'Collisions'}
    o.(name{1}) = [];
  end
  o = braidlab.internal.arg.options(args, o);
  r.options = with_options(r.options, o);
  if isfield(r.options, 'FPS')
    r.time_unit = 's';
  end
  o = in_library_form(o);
end

function [r, args] = from_paths(r, args)
  [XY, t, args] = deal(braidlab.internal.arg.paths(args{1}, 'motion:badarg'), [], args(2:end));
  if ~isempty(args) && isnumeric(args{1})
    [t, args] = deal(braidlab.internal.arg.sampletimes(args{1}), args(2:end));
  end
  r.samples = {XY, t};
  r.ids = 1:size(XY, 2 + isreal(XY));
end

function [r, args] = from_rows(r, args)
  [track, columns, ids, args, setting] = braidlab.internal.arg.samples(args);
  [r.samples, r.ids] = deal([{track - 1}, columns], ids(:).');
  [r.options, r.time_unit] = deal(setting.options, setting.time_unit);
  if isinteger(ids) || (isnumeric(ids) && all(ids == round(ids) & abs(ids) < flintmax()))
    r.names = sprintf('%d\n', ids);
  elseif isnumeric(ids)
    r.names = sprintf('%.15g\n', ids);
  else
    r.names = [strjoin(strrep(cellstr(r.ids), newline(), '\n'), newline()), newline()];
  end
end

function options = with_options(options, o)
  for name = {'Start', 'Stop', 'MaxGap', 'FPS', 'Smooth'}
    if ~isempty(o.(name{1}))
      options.(name{1}) = braidlab.internal.arg.number(o.(name{1}), 'tracks:badarg', name{1});
    end
  end
  if ~isempty(o.Period)
    sides = braidlab.internal.arg.period(o.Period);
    [options.PeriodX, options.PeriodY] = sides{:};
  end
  if islogical(o.Missing) && isequal(o.Missing, false)
    options.Missing = NaN;
  elseif ~isempty(o.Missing)
    options.Missing = braidlab.internal.arg.number(o.Missing, 'tracks:badarg', 'Missing');
  end
  if ~isempty(o.Geographic)
    options.Geographic = double(braidlab.internal.arg.flag(o.Geographic, 'tracks:badarg', 'Geographic'));
  end
  if ~isempty(o.Repeats)
    options.Repeats = braidlab.internal.arg.pick(o.Repeats, {'first', 'last', 'mean', 'error'}, 'tracks:badwindow');
  end
  if ~isempty(o.Collisions)
    options.Collisions = braidlab.internal.arg.pick(o.Collisions, {'error', 'bridge', 'drop'}, 'tracks:badwindow') - 1;
  end
end

function o = in_library_form(o)
  if isfield(o, 'Around')
    o.Around = braidlab.internal.arg.wholes(o.Around, 'int32', 'motion:badaround', 'Around') - 1;
  end
  if isfield(o, 'Angle')
    o.Angle = braidlab.internal.arg.number(o.Angle, 'motion:badarg', 'The angle');
  end
end
