/* What differs between MATLAB and Octave as hosts of the library. */
#ifndef BRAIDLAB_MEX_HOST_H
#define BRAIDLAB_MEX_HOST_H

/* A bl_progress that cancels after Ctrl-C. */
int host_interrupted(double fraction, void *user);

/* Makes the host's Ctrl-C handler safe to run on a Go stack. */
void host_prepare_signals(void);

#endif
