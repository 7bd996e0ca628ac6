function gateway = entry()
  %ENTRY   The MEX function of this host.
  if ~braidlab.util.assertmex()
    braidlab.internal.fail('assertmex:noMEX', 'There is no MEX file for this host. Run make, or build_braidlab.');
  end
  gateway = str2func(['braidlab.internal.' braidlab.internal.mexname()]);
end
