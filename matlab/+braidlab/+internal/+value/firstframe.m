function xy = firstframe(XY)
  %FIRSTFRAME   The positions at the first step of real or complex trajectories, as 2 x n.
  if isreal(XY)
    xy = double(reshape(XY(1, :), 2, []));
  else
    xy = double([real(XY(1, :)); imag(XY(1, :))]);
  end
end
