#include "support/check.h"

#include <dotglass/panel.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

static atomic_bool finished;

static void *list_panels(void *unused)
{
    while (!finished) {
        (void)dg_panel_list(0);
    }
    return unused;
}

Test(fork, a_child_finds_panels_whatever_another_thread_was_doing)
{
    pthread_t thread;
    cr_assert_eq(pthread_create(&thread, NULL, list_panels, NULL), 0);
    int outcome = 0;
    for (int i = 0; i < 50 && outcome == 0; i++) {
        pid_t child = fork();
        if (child == 0) {
            alarm(20);
            _exit(dg_panel_list(0) == NULL);
        }
        cr_assert_eq(waitpid(child, &outcome, 0), child);
    }
    finished = true;
    pthread_join(thread, NULL);
    cr_assert_eq(outcome, 0);
}
