function tracks()
  %TRACKS   The sources and the options that every measure of motion takes.
  %   Trajectories
  %     XY  or  XY,T       steps x 2 x n, or complex steps x n, at the times T (1:steps)
  %   Tracks, a row for each sample in any order. A row with a NaN is missing.
  %     ID,TIME,X,Y        four vectors. ID may be text
  %     [ID TIME X Y]      one matrix
  %     FILE               the .mat or .csv that the command "braidlab convert" writes
  %                        from any track file. A .mat keeps the box, the Earth and the unit
  %
  %   Tracks are searched for lost samples, for the unlinked id -1 and for wraps.
  %   Trajectories get only the mending that an option names.
  %
  %     'Start', 'Stop'  the times to measure. By default one window keeps all
  %                      tracks if it can, or else the most track-time
  %     'MaxGap'         leave a track out of any window in which it has a longer gap
  %     'Period'         [LX LY] of a periodic box, with 0 for an open side; false for none
  %     'Missing'        what a lost particle has for both x and y; false for nothing. For
  %                      tracks, by default 0, -1, -999 or -9999 if they jump there
  %     'Geographic'     true if X and Y are longitude and latitude
  %     'FPS'            the times are frames, so many a second. They become seconds,
  %                      like every other time
  %     'Smooth'         take out noise: fit a parabola to the samples within this span
  %                      of time round each sample
  %     'Repeats'        which of a track's positions at one time counts: 'first', 'last',
  %                      'mean' or 'error'. By default their mean if they are close
  %     'Collisions'     for two tracks at one point, 'bridge' makes both samples missing,
  %                      and 'drop' drops the track whose id sorts later
  %
  %   Whatever is guessed, moved, left out or smoothed gets a warning. A result that is
  %   a struct also has it in its field log, with an identifier, a message and details.
  %
  %   See also BRAIDLAB.RATES, BRAIDLAB.STRETCHING, BRAIDLAB.ANALYZE, BRAIDLAB.ALIGNTRACKS.
  help('braidlab.tracks');
end
