function count = getAvailableThreadNumber()
  %GETAVAILABLETHREADNUMBER   The number of threads that braidlab will use.
  %   The global BRAIDLAB_threads sets it; by default it is every processor.
  count = braidlab.internal.call('context_get', 0);
end
