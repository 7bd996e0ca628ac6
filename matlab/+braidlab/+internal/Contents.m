%INTERNAL   What the classes share. None of it is for users.
%
%   call, entry, settings, mexname   the way to the library, beside its MEX file
%   fail, notices, announce          its errors and warnings
%   +recording  any source of tracks and its options, on the way to a measure
%   +arg     checking arguments and options
%   +value   converting to and from the library's arrays
%   +make    building objects
%   +text    printing
%   +draw    pictures
