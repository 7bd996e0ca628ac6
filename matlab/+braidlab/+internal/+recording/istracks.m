function yes = istracks(args, matrix_is_table)
  %ISTRACKS   Whether some arguments start with rows of samples or a converted file, and not with trajectories.
  first = args{1};
  if ~isnumeric(first)
    yes = isstruct(first) || ischar(first) || iscell(first) || isa(first, 'string') || isa(first, 'categorical');
  elseif ~ismatrix(first) || ~isreal(first)
    yes = false;
  elseif matrix_is_table || are_columns(args)
    yes = true;
  else
    yes = size(first, 2) == 4 && (isscalar(args) || ~isnumeric(args{2})) && are_ids(first(:, 1));
  end
end

function yes = are_columns(args)
  yes = numel(args) >= 4 && isvector(args{1}) && numel(args{1}) > 1 && all(cellfun(@isnumeric, args(2:4)));
end

function yes = are_ids(column)
  count = numel(unique(column));
  yes = all(column == round(column)) && 1 < count && count < numel(column);
end
