classdef databraid < braidlab.braid
  %DATABRAID   A braid with a time for each crossing.
  %   DATABRAID(XY), DATABRAID(XY,T), DATABRAID(XY,ANGLE), DATABRAID(XY,T,ANGLE)
  %   are the braid of trajectories XY, as for BRAID, sampled at the increasing
  %   times T (1:steps). The paths need not close. A trailing 'Ties','resolve'
  %   orders equal projections by the other coordinate.
  %
  %   DATABRAID(ID,TIME,X,Y) and DATABRAID(FILE) align tracks, and resolve their
  %   ties. They and DATABRAID(XY,T) take 'Angle', 'Ties' and the options of
  %   BRAIDLAB.TRACKS.
  %
  %   DATABRAID(B,TCROSS) and DATABRAID(W,TCROSS) give times (1:length) to a
  %   braid or a word.
  %
  %   Properties: word, n, tcross, particles.
  %
  %   See also BRAIDLAB.BRAID, BRAIDLAB.DATABRAID.FTBE.

  properties
    tcross  % the time of each crossing, a row
  end
  properties (Dependent)
    particles  % for each string, the particle of XY that it starts as
  end
  properties (Access = private)
    privateparticles = int32([])  % counted from 0; empty means in order
  end
  properties (Access = private, Transient)
    ordered = false  % whether tcross is as the library gave it, and so needs no check
  end

  methods

    function b = databraid(source, varargin)
      id = 'databraid:databraid:badarg';
      if nargin == 0
        braidlab.internal.fail(id, 'A databraid needs trajectories, a braid or a word.');
      elseif is_recording(source, varargin)
        b = assign(b, from_recording([{source}, varargin]));
      elseif isnumeric(source) && braidlab.internal.arg.ispaths(source)
        b = assign(b, from_paths(source, varargin));
      elseif isa(source, 'braidlab.databraid') && nargin == 1
        b = source;
      elseif ~isnumeric(source) && ~isa(source, 'braidlab.braid')
        braidlab.internal.fail(id, 'Cannot make a databraid from a %s.', class(source));
      elseif nargin > 3
        braidlab.internal.fail('MATLAB:TooManyInputs', 'Too many input arguments.');
      elseif nargin > 2
        braidlab.internal.fail(id, 'Only the crossing times may follow a braid or a word.');
      else
        value = packed(braidlab.braid(source));
        times = [];
        if nargin > 1
          times = braidlab.internal.arg.sampletimes(varargin{1});
        end
        b = assign(b, braidlab.internal.call('databraid_new', value, times, [], true));
      end
    end

    function b = set.tcross(b, times)
      b.tcross = times;
      b.ordered = false; %#ok<MCSUP>
    end

    function p = get.particles(b)
      known = double(b.privateparticles) + 1;
      if numel(known) > b.n
        known = [];
      end
      p = [known, max([0 known]) + (1:b.n - numel(known))];
    end

    function plain = braid(b)
      %BRAID   The plain braid, without the times.
      plain = braidlab.braid(b.word, b.n);
    end

    function disp(b)
      %DISP   Print the word and the times, wrapped to the window.
      for k = 1:builtin('numel', b)
        one = b(k);
        braidlab.internal.text.show(['braid: ' char(one)]);
        braidlab.internal.text.show(['tcross: ' braidlab.internal.text.spaced(one.tcross(:).')]);
      end
    end

    function yes = eq(a, b)
      %EQ   A == B: whether times and words agree, in any order within one time.
      %   Beside a plain braid a databraid counts as its plain braid.
      if both_timed(a, b)
        yes = braidlab.internal.call('databraid_equal', timed(a), timed(b));
      else
        yes = eq@braidlab.braid(a, b);
      end
    end

    function yes = isequal(a, varargin)
      %ISEQUAL   Whether databraids have the same strings, word and times.
      same = @(b) both_timed(a, b) && lexeq(a, b) && isequal(a.tcross(:), b.tcross(:));
      yes = all(cellfun(same, varargin));
    end

    function varargout = mtimes(a, b)
      %MTIMES   A*B: one databraid and then a later one, or the action of A on a loop.
      %   The product with a plain braid is a plain braid.
      if both_timed(a, b)
        varargout{1} = assign(a, braidlab.internal.call('databraid_product', timed(a), timed(b)));
      elseif nargout > 1
        [image, M] = mtimes@braidlab.braid(a, b);
        varargout = {image, M};
      else
        product = mtimes@braidlab.braid(a, b);
        varargout = {product};
      end
    end

    function b = compact(b)
      %COMPACT   Cancel adjacent inverse generators, and nothing else, so that times keep their meaning.
      b = assign(b, braidlab.internal.call('databraid_compact', timed(b)));
    end

    function p = pairs(b)
      %PAIRS   A row for each crossing: the particle on the left before it, and the one on the right.
      p = double(braidlab.internal.call('databraid_pairs', timed(b))) + 1;
    end

    function b = trunc(b, interval)
      %TRUNC   TRUNC(B,STOP) or TRUNC(B,[START STOP]): the crossings in that time, inclusive.
      if nargin < 2 || ~isnumeric(interval) || ~isreal(interval) || ~any(numel(interval) == [1 2])
        braidlab.internal.fail('databraid:trunc:badarg', 'The interval is a stop time, or [start stop].');
      end
      ends = [-Inf, double(interval(:).')];
      b = assign(b, braidlab.internal.call('databraid_trunc', timed(b), ends(end - 1), ends(end)));
    end

    function rate = ftbe(b, varargin)
      %FTBE   The finite-time braiding exponent: the complexity over the duration.
      %   FTBE(B,...) takes 'Length' ('intaxis', 'minlength' or 'l2norm'), 'Base'
      %   (e) and the duration 'T', by default from the first crossing to the
      %   last. Either 'Method', 'proj' or 'nonproj', gives the same number.
      %   See Budisic and Thiffeault, Chaos 25, 087407 (2015).
      chosen = {0, 0, 0};  % the library's defaults
      if nargin > 1
        o = braidlab.internal.arg.options(varargin, struct('Method', 'proj', 'Length', 'intaxis', 'Base', [], 'T', []));
        braidlab.internal.arg.pick(o.Method, {{'proj', 'entropy'}, {'nonproj', 'complexity'}});
        chosen = {braidlab.internal.arg.measure(o.Length), ...
                  braidlab.internal.arg.positive(o.T, 'databraid:ftbe:badarg', 'T'), ...
                  braidlab.internal.arg.positive(o.Base, 'braid:complexity:badbase', 'The base')};
      end
      rate = braidlab.internal.call('databraid_ftbe', timed(b), chosen{:});
    end

    function [rates, stretches] = ftbeseries(b, times, varargin)
      %FTBESERIES   [F,S] = FTBESERIES(B,TIMES): the FTBE and the stretch up to each time, in one pass.
      %   Both count from 'Start', by default the first crossing, so F at the last
      %   one is FTBE(B). F is NaN if no time has passed. TIMES defaults to those
      %   of the crossings. 'Length' and 'Base' are as for FTBE.
      if nargin < 2
        times = b.tcross;
      end
      o = braidlab.internal.arg.options(varargin, struct('Start', NaN, 'Length', 'intaxis', 'Base', []));
      start = braidlab.internal.arg.number(o.Start, 'databraid:ftbe:badarg', 'Start');
      base = braidlab.internal.arg.positive(o.Base, 'braid:complexity:badbase', 'The base');
      measure = braidlab.internal.arg.measure(o.Length);
      at = braidlab.internal.arg.sampletimes(times);
      [stretches, rates] = braidlab.internal.call('databraid_series', timed(b), measure, at, start, base);
      rates = reshape(rates, size(times));
      stretches = reshape(stretches, size(times));
    end

    function varargout = mpower(varargin) %#ok<*STOUT>
      %MPOWER   Not defined for a databraid.
      undefined('mpower');
    end

    function varargout = inv(varargin)
      %INV   Not defined for a databraid.
      undefined('inv');
    end

    function varargout = entropy(varargin)
      %ENTROPY   Not defined for a databraid: use FTBE.
      undefined('entropy');
    end

    function varargout = complexity(varargin)
      %COMPLEXITY   Not defined for a databraid: use FTBE.
      undefined('complexity');
    end

    function varargout = classify(varargin)
      %CLASSIFY   Not defined for a databraid: use BRAIDLAB.COHERENT.
      undefined('classify');
    end

    function varargout = conjtest(varargin)
      %CONJTEST   Not defined for a databraid.
      undefined('conjtest');
    end

    function varargout = cycle(varargin)
      %CYCLE   Not defined for a databraid.
      undefined('cycle');
    end

  end

  methods (Hidden)

    function [noun, value] = stored(b)
      noun = 'databraid';
      value = {b.word, b.n, double(b.tcross), int32(b.particles - 1), b.ordered};
    end

    function b = assign(b, value)
      b = assign@braidlab.braid(b, value);
      b.tcross = value{3};
      b.privateparticles = value{4};
      b.ordered = value{5};
    end

  end
end

function value = timed(b)
  [~, value] = stored(b);
end

function yes = both_timed(a, b)
  yes = isa(a, 'braidlab.databraid') && isa(b, 'braidlab.databraid');
end

function undefined(name)
  braidlab.internal.fail(['databraid:' name ':undefined'], ...
                         '%s is not defined for a databraid, whose paths need not close. Use braid(b), or ftbe.', name);
end

function yes = is_recording(source, args)
  % Whether this is more than the original's forms, which take only numbers and a trailing 'Ties'.
  if ischar(source) || isa(source, 'string')
    yes = ~isempty(regexpi(char(source(1, :)), '\.(mat|csv)$', 'once')) || numel(args) >= 3;
  elseif ~isnumeric(source)
    yes = isstruct(source) || (iscell(source) && numel(args) >= 3);
  elseif ismatrix(source) && isreal(source)
    yes = braidlab.internal.recording.istracks([{source}, args], false);
  else
    [~, args] = braidlab.internal.arg.ties(args);
    yes = numel(args) > 1 && (ischar(args{end - 1}) || isa(args{end - 1}, 'string'));
  end
end

function value = from_recording(args)
  [r, o] = braidlab.internal.recording.given(args, struct('Angle', 0, 'Ties', []));
  [r, ~, is_bare] = braidlab.internal.recording.complete(r);
  resolve = ~is_bare;
  if ~isempty(o.Ties)
    resolve = braidlab.internal.arg.pick(o.Ties, {'error', 'resolve'}) == 2;
  end
  [~, value] = braidlab.internal.recording.run(r, 'recording_databraid', o.Angle, resolve);
end

function value = from_paths(XY, args)
  [resolve, args] = braidlab.internal.arg.ties(args);
  if numel(args) > 2
    braidlab.internal.fail('MATLAB:TooManyInputs', 'Too many input arguments.');
  elseif isscalar(args) && isscalar(args{1})
    args = {[], args{1}};
  end
  given = {[], 0};
  given(~cellfun('isempty', args)) = args(~cellfun('isempty', args));
  id = 'databraid:databraid:badarg';
  value = braidlab.internal.call('crossings_from_paths', braidlab.internal.arg.paths(XY, id), ...
                                 braidlab.internal.arg.sampletimes(given{1}), ...
                                 braidlab.internal.arg.number(given{2}, id, 'The angle'), resolve);
  braidlab.util.debugmsg(sprintf('databraid: %d crossings of %d strings', numel(value{1}), value{2}));
end
