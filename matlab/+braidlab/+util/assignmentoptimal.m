function [assignment, cost] = assignmentoptimal(D)
  %ASSIGNMENTOPTIMAL   The assignment of columns to rows with the least total cost.
  %   [ASSIGNMENT,COST] = ASSIGNMENTOPTIMAL(D) gives each row of D its own
  %   column, or 0 if none is left. An infinite entry forbids that pair.
  assignment = double(braidlab.internal.call('assign', full(double(D)))).' + 1;
  rows = find(assignment);
  cost = sum(D(sub2ind(size(D), rows, assignment(rows))));
end
