function log = notices(report)
  %NOTICES   The gateway's report as a log: a row of structs with an identifier, a message and details.
  %   If it holds an error, that is raised. Tracks in the details count from 0.
  log = struct('identifier', cell(1, 0), 'message', cell(1, 0), 'details', cell(1, 0));
  for k = 1:size(report, 1)
    [failed, id, message, evidence] = report{k, :};
    details = struct();
    for name = unique(evidence(:, 1)).'
      details.(name{1}) = [evidence{strcmp(evidence(:, 1), name{1}), 2}];
    end
    if isfield(details, 'option')
      [~, names] = braidlab.internal.recording.codes();
      details.option = regexprep(names{details.option + 1}, '^PeriodX$', 'Period');
      message = sprintf('%s The option is ''%s''%s.', message, details.option, how_to_refuse(details.option));
    end
    if failed
      braidlab.internal.fail(id, '%s', message);
    end
    log(k) = struct('identifier', id, 'message', message, 'details', details);
  end
end

function text = how_to_refuse(option)
  text = '';
  if any(strcmp(option, {'Missing', 'Geographic', 'Period'}))
    text = ', and false takes the positions as they are';
  end
end
