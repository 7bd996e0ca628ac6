%BRAIDLAB   Braids of 2-D trajectories, and their action on loops.
%
%   Classes
%     braid        - A word in the Artin generators, or the braid of trajectories
%     databraid    - A braid with a time for each crossing
%     annbraid     - A braid round a fixed string
%     cfbraid      - A braid in Garside normal form
%     loop         - Multiloops in Dynnikov coordinates
%     laurent      - Exact Laurent polynomials
%
%   Functions
%     aligntracks  - Put tracks that start, stop and have gaps on one clock
%     closure      - Close trajectories
%     randomwalk   - Random trajectories
%     taffy        - Draw a taffy puller, and give its braid
%     ttmap        - Print a train track map
%     psiroots     - The dilatations of the psi braids
%     prop, limits - Conventions; threads and limits
