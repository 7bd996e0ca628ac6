function found = result(r, found)
  %RESULT   Add to the result of a measure what every one has: its time_unit and its log.
  found.time_unit = r.time_unit;
  found.log = r.log;
end
