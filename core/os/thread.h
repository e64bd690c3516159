/* Threads of the library's own. */
#ifndef DG_CORE_THREAD_H
#define DG_CORE_THREAD_H

#include <pthread.h>
#include <signal.h>

/* pthread_create(), with every signal blocked in the new thread so that the program's signals go to
 * the program's threads. Returns 0 or an errno. */
static inline int dg_thread_start(pthread_t *thread, void *(*run)(void *context), void *context)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    const int error = pthread_create(thread, NULL, run, context);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return error;
}

#endif
