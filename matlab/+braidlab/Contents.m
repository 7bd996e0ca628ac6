%BRAIDLAB   Braids of 2-D trajectories, and their action on loops.
%
%   Classes
%     braid         - A word in the Artin generators, or the braid of trajectories
%     databraid     - A braid with a time for each crossing
%     annbraid      - A braid round a fixed string
%     cfbraid       - A braid in Garside normal form
%     loop          - Multiloops in Dynnikov coordinates
%     laurent       - Exact Laurent polynomials
%     stretchstream - The stretching of a motion that comes in chunks
%
%   Motion without a word
%     tracks        - The sources and the options that all of these take
%     analyze       - The braid and the FTBE of the tracks that span one window
%     advect, ftbe  - The action on loops, and the FTBE, at any number of particles
%     stretching    - The growth of material lines, also in a periodic box
%     rates         - That growth in sliding windows, over tracks that enter and leave
%     mixing        - A rate to quote, with a verdict on whether to trust it
%     stretchmap    - Where it mixes
%     plotstrands, plotrates, plotmixing, plotmap - Their pictures
%
%   Other functions
%     coherent      - The groups of particles that move together; plotgroups draws them
%     aligntracks   - Put tracks that start, stop and have gaps on one clock
%     braidbatch    - The braids of many small scenes, sorted into classes
%     winding       - The turns of each pair of particles round each other
%     match         - Trajectories from points that have no labels
%     closure       - Close trajectories
%     randomwalk    - Random trajectories
%     taffy         - Draw a taffy puller, and give its braid
%     ttmap         - Print a train track map
%     psiroots      - The dilatations of the psi braids
%     prop, limits  - Conventions; threads and limits
