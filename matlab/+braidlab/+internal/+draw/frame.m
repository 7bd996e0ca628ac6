function frame(ax, sides)
  %FRAME   Show the axes of a picture of positions, and of a periodic box one period from the origin.
  set(ax, 'Visible', 'on');
  xlabel(ax, 'x');
  ylabel(ax, 'y');
  limits = {'XLim', 'YLim'};
  for k = find(sides)
    set(ax, limits{k}, [0 sides(k)]);
  end
end
