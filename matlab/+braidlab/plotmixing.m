function varargout = plotmixing(m, varargin)
  %PLOTMIXING   Draw the result of MIXING: the growth of lines, its slope, the two checks, and what a shear would do.
  %   H = PLOTMIXING(M,'Parent',AX) gives the handles of those five lines.
  %
  %   See also BRAIDLAB.MIXING.
  if ~isstruct(m) || ~all(isfield(m, {'lag', 'stretch', 'checks', 'rate', 'error'}))
    braidlab.internal.fail('mixing:badarg', 'Expected the result of braidlab.mixing.');
  elseif isempty(m.lag)
    braidlab.internal.fail('mixing:badarg', 'There is no curve to draw. %s', m.meaning);
  end
  o = braidlab.internal.arg.options(varargin, struct('Parent', []));
  if isempty(o.Parent)
    o.Parent = gca();
  end
  [~, half] = min(abs(m.lag - m.window / 2));
  [ends, later] = deal([half, numel(m.lag)], linspace(m.lag(half), m.window, 30));
  h = plot(o.Parent, m.lag, m.stretch, 'k.-', m.lag(ends), m.stretch(ends), 'r-', ...
           m.lag(ends), m.checks(1, ends), 'bs--', m.lag(ends), m.checks(2, ends), 'm^--', ...
           later, m.stretch(half) + log(later / later(1)), 'k:');
  [time, per] = braidlab.internal.text.units(m);
  legend(h, {'all tracks and samples', sprintf('slope %.4g, error %.2g, %s', m.rate, m.error, per), ...
             'every second sample', 'a quarter of the tracks', 'a steady shear'}, 'Location', 'northwest');
  xlabel(o.Parent, [time ' into a window']);
  ylabel(o.Parent, 'growth of lines (natural log)');
  title(o.Parent, ['Verdict: ' m.verdict]);
  varargout(1:nargout) = {h};
end
