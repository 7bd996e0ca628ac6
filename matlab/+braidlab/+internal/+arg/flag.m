function yes = flag(value, id, what)
  %FLAG   True or false, which may be given as a number.
  if ~isscalar(value) || ~(islogical(value) || isnumeric(value))
    braidlab.internal.fail(id, '%s must be true or false.', what);
  end
  yes = value ~= 0;
end
