function announce(log)
  %ANNOUNCE   Give each entry of a log as a warning.
  for k = 1:numel(log)
    warning(['BRAIDLAB:' log(k).identifier], '%s', log(k).message);
  end
end
