function args = chars(args)
  %CHARS   Turn each MATLAB string in a cell into a char row.
  for k = find(cellfun('isclass', args, 'string'))
    args{k} = char(args{k});
  end
end
