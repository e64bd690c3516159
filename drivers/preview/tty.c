#include "drivers/preview/tty.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "core/arithmetic.h"

static const int fatal_or_stopping[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGILL,  SIGTRAP, SIGABRT,
                                        SIGBUS,  SIGFPE,  SIGUSR1, SIGSEGV, SIGUSR2, SIGPIPE,
                                        SIGALRM, SIGTERM, SIGXCPU, SIGXFSZ, SIGSYS,  SIGTSTP};

static atomic_bool in_use, borrowed, was_stopped, restores_at_exit;
static int terminal;
static pid_t borrower;
static struct termios usual_modes;

static void take(void)
{
    struct termios modes = usual_modes;
    modes.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    modes.c_cc[VMIN] = modes.c_cc[VTIME] = 0;
    (void)tcsetattr(terminal, TCSANOW, &modes);
    borrowed = true;
}

/* Safe in a signal handler. Ending the scrolling region homes the cursor, hence saving it. */
static void restore(void)
{
    static const char whole_screen[] = "\0337\033[r\0338";
    if (borrower == getpid() && atomic_exchange(&borrowed, false)) {
        (void)!write(terminal, whole_screen, sizeof whole_screen - 1);
        (void)tcsetattr(terminal, TCSANOW, &usual_modes);
    }
}

static void replace_handler(int number, void (*old)(int), void (*handler)(int))
{
    struct sigaction action;
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler == old) {
        action = (struct sigaction){.sa_handler = handler, .sa_flags = SA_NODEFER | SA_RESTART};
        (void)sigaction(number, &action, NULL);
    }
}

/* Lets the signal do what it would have done. Only a stop comes back from that. */
static void on_signal(int number)
{
    const int error = errno;
    const bool was_borrowed = borrowed && borrower == getpid();
    restore();
    replace_handler(number, on_signal, SIG_DFL);
    (void)raise(number);
    replace_handler(number, SIG_DFL, on_signal);
    if (was_borrowed) {
        was_stopped = true;
        take();
    }
    errno = error;
}

/* Standard input may be a pipe of text, and standard output a file. */
static int open_terminal(void)
{
    const int flags = O_RDWR | O_NOCTTY | O_CLOEXEC;
    char name[PATH_MAX];
    const int file = ttyname_r(STDOUT_FILENO, name, sizeof name) == 0 ? open(name, flags) : -1;
    return file >= 0 ? file : open("/dev/tty", flags);
}

dg_status dg_tty_borrow(int *file)
{
    if (atomic_exchange(&in_use, true)) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "the terminal already shows a display");
    }
    *file = terminal = open_terminal();
    if (terminal < 0 || tcgetattr(terminal, &usual_modes) != 0) {
        const dg_status status = DG_FAIL(
            DG_ERR_NOT_FOUND, "the bus 'terminal' needs a terminal (%s); over SSH, use ssh -t",
            strerror(errno));
        if (terminal >= 0) {
            close(terminal);
        }
        in_use = false;
        return status;
    }
    borrower = getpid();
    if (!atomic_exchange(&restores_at_exit, true)) {
        (void)atexit(restore);
    }
    for (size_t i = 0; i < DG_COUNT(fatal_or_stopping); i++) {
        replace_handler(fatal_or_stopping[i], SIG_DFL, on_signal);
    }
    take();
    return DG_OK;
}

void dg_tty_give_back(void)
{
    restore();
    for (size_t i = 0; i < DG_COUNT(fatal_or_stopping); i++) {
        replace_handler(fatal_or_stopping[i], on_signal, SIG_DFL);
    }
    close(terminal);
    in_use = false;
}

bool dg_tty_is_borrowed(void)
{
    return borrowed;
}

bool dg_tty_was_stopped(void)
{
    return atomic_exchange(&was_stopped, false);
}
