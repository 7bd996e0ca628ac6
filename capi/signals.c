/* Sharing SIGURG with a host that is itself a Go program.
 *
 * Both runtimes preempt goroutines by this signal. Ours takes it over as it loads, after
 * which the host's collector can wait for ever. So the handler is noted before the Go
 * runtime's constructor runs, and after it one is installed that calls both. */

#ifdef __linux__
#include <signal.h>
#include <stddef.h>

static struct sigaction hosts, ours;

static void call_both(int signal, siginfo_t *info, void *context) {
    ours.sa_sigaction(signal, info, context);
    hosts.sa_sigaction(signal, info, context);
}

__attribute__((constructor(101))) static void note_host_handler(void) { sigaction(SIGURG, NULL, &hosts); }

/* The Go object comes first in the link, so its constructor runs before this one. */
__attribute__((constructor)) static void share_signal(void) {
    if (!(hosts.sa_flags & SA_SIGINFO) || hosts.sa_handler == SIG_DFL || hosts.sa_handler == SIG_IGN) return;
    if (sigaction(SIGURG, NULL, &ours) != 0 || ours.sa_sigaction == hosts.sa_sigaction) return;
    struct sigaction both = ours;
    both.sa_sigaction = call_both;
    sigaction(SIGURG, &both, NULL);
}
#endif
