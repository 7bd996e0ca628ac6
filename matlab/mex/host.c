#define _XOPEN_SOURCE 700

#include "host.h"

#include <signal.h>
#include <stdbool.h>

#include "mex.h"

#ifdef HAVE_OCTAVE
extern volatile sig_atomic_t octave_interrupt_state;
static bool interrupt_pending(void) { return octave_interrupt_state > 0; }
#else
extern bool utIsInterruptPending(void);
static bool interrupt_pending(void) { return utIsInterruptPending(); }
#endif

int host_interrupted(double fraction, void *user) {
    (void)fraction;
    (void)user;
    return interrupt_pending();
}

/* Go adds SA_ONSTACK when it loads, but Octave installs its handler again at each prompt. */
void host_prepare_signals(void) {
#ifndef _WIN32
    struct sigaction action;
    if (sigaction(SIGINT, NULL, &action) == 0 && !(action.sa_flags & SA_ONSTACK)) {
        action.sa_flags |= SA_ONSTACK;
        sigaction(SIGINT, &action, NULL);
    }
#endif
}
