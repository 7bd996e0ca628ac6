function [r, news, varargout] = quietly(r, operation, varargin)
  %QUIETLY   As RUN, but the warnings are returned in place of being given.
  code = braidlab.internal.recording.codes();
  names = fieldnames(r.options).';
  pairs = [cellfun(@(name) code.(name), names); cellfun(@(name) r.options.(name), names)];
  gateway = braidlab.internal.entry();
  [report, varargout{1:nargout - 2}] = gateway(operation, braidlab.internal.settings(), ...
                                               [r.samples, {r.names, double(pairs)}], varargin{:});
  news = braidlab.internal.notices(report);
  for k = 1:numel(news)
    if isfield(news(k).details, 'tracks')
      news(k).details.ids = r.ids(news(k).details.tracks + 1);
      news(k).details = rmfield(news(k).details, 'tracks');
    end
    r.log(numel(r.log) + 1) = news(k);
  end
end
