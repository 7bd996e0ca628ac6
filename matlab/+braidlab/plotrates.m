function varargout = plotrates(r, varargin)
  %PLOTRATES   Draw the result of RATES: the rate against time, and its mean with the error.
  %   H = PLOTRATES(R,'Parent',AX) gives the handles of the windows, the mean and the two ends of its error.
  %
  %   See also BRAIDLAB.RATES.
  if ~isstruct(r) || ~all(isfield(r, {'t', 'rate', 'mean', 'error', 'window'}))
    braidlab.internal.fail('rates:badarg', 'Expected the result of braidlab.rates.');
  end
  o = braidlab.internal.arg.options(varargin, struct('Parent', []));
  if isempty(o.Parent)
    o.Parent = gca();
  end
  ends = r.t([1 end]) + [-0.5 0.5] * r.window;
  level = r.mean + [0; -r.error; r.error] * [1 1];
  h = plot(o.Parent, r.t, r.rate, 'b.-', ends, level(1, :), 'r-', ends, level(2, :), 'r:', ends, level(3, :), 'r:');
  xlim(o.Parent, ends);
  [time, per] = braidlab.internal.text.units(r);
  xlabel(o.Parent, time);
  ylabel(o.Parent, ['rate of stretching, ' per]);
  title(o.Parent, sprintf('windows of %.4g: mean %.4g, error %.2g', r.window, r.mean, r.error));
  varargout(1:nargout) = {h};
end
