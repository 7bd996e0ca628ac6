function varargout = plotmap(m, varargin)
  %PLOTMAP   Draw the result of STRETCHMAP: the triangles between neighbours, coloured by the rate.
  %   H = PLOTMAP(M,'Parent',AX) gives the patch. Empty space stays blank, and a
  %   periodic box is drawn from the origin.
  %
  %   See also BRAIDLAB.STRETCHMAP.
  if ~isstruct(m) || ~all(isfield(m, {'xy', 'rate', 'triangles', 'period'}))
    braidlab.internal.fail('motion:badarg', 'Expected the result of braidlab.stretchmap.');
  end
  o = braidlab.internal.arg.options(varargin, struct('Parent', []));
  [ax, restore] = braidlab.internal.draw.canvas(o.Parent); %#ok<ASGLU>
  corners = m.triangles.';
  [x, y] = deal(reshape(m.xy(1, corners), 3, []), reshape(m.xy(2, corners), 3, []));
  rates = reshape(m.rate(corners), 3, []);
  [x, from] = images(x, m.period(1));
  [y, again] = images(y(:, from), m.period(2));
  h = patch(x(:, again), y, rates(:, from(again)), 'EdgeColor', 'none', 'Parent', ax);
  braidlab.internal.draw.frame(ax, m.period);
  if m.geographic
    set(ax, 'DataAspectRatio', [1, cosd(mean(m.xy(2, :))), 1]);
  end
  [~, per] = braidlab.internal.text.units(m);
  ylabel(colorbar(ax), ['rate of stretching, ' per]);
  varargout(1:nargout) = {h};
end

function [along, from] = images(along, side)
  % Each triangle is put together in the box. One that leaves it is drawn again where it comes back in.
  from = 1:size(along, 2);
  if side > 0
    along = along - side * round((along - along(1, :)) / side);
    along = along - side * floor(min(along) / side);
    leaves = find(max(along) > side);
    [along, from] = deal([along, along(:, leaves) - side], [from, leaves]);
  end
end
