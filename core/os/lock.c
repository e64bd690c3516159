#include "core/os/lock.h"

#include <pthread.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;

void dg_lock(void)
{
    pthread_mutex_lock(&mutex);
}

void dg_unlock(void)
{
    pthread_mutex_unlock(&mutex);
}

/* A child has only the thread that forked, so no other may hold the lock at that moment. */
__attribute__((constructor)) static void hold_across_fork(void)
{
    (void)pthread_atfork(dg_lock, dg_unlock, dg_unlock);
}
