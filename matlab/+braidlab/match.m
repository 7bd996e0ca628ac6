function XY = match(points)
  %MATCH   Trajectories from points that have no labels, such as eigenvalues or roots.
  %   XY = MATCH(POINTS) takes steps x 2 x n, or complex steps x n, in any order
  %   within each step, and gives the same in the order of the first. It warns,
  %   naming the step, if another point is nearly as good a match.
  %
  %   See also BRAIDLAB.BRAID.
  frames = braidlab.internal.call('paths_match', braidlab.internal.arg.paths(points, 'match:badarg'));
  XY = permute(reshape(frames, size(frames, 1), [], 2), [1 3 2]);
  if ~isreal(points) || size(points, 2) ~= 2
    XY = reshape(complex(XY(:, 1, :), XY(:, 2, :)), size(points));
  end
end
