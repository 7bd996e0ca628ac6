function values = options(args, values, id)
  %OPTIONS   Override the fields of VALUES by the name-value pairs in the cell ARGS.
  if isempty(args)
    return
  end
  if nargin < 3
    id = 'MATLAB:InputParser:UnmatchedParameter';
  end
  args = braidlab.internal.chars(args);
  names = fieldnames(values).';
  for k = 1:2:numel(args)
    name = names{braidlab.internal.pick(args{k}, names, id)};
    if k == numel(args)
      braidlab.internal.fail(strrep(id, 'UnmatchedParameter', 'ParamMissingValue'), 'Option %s needs a value.', name);
    end
    values.(name) = args{k + 1};
  end
end
