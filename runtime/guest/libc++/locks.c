/* Locks for a program with one thread. The prebuilt library takes them, and std::mutex is built on them. */
#include <libc++/pthread.h>
#include <stdio.h>
#include <stdlib.h>

enum { WASI_EBUSY = 10 };

static _Noreturn void deadlock(void) {
  fputs("deadlock: the program waits for another thread, and has only one\n", stderr);
  abort();
}

int pthread_mutexattr_init(pthread_mutexattr_t *attributes) { return attributes->__type = 0; }
int pthread_mutexattr_settype(pthread_mutexattr_t *attributes, int type) { return attributes->__type = type, 0; }
int pthread_mutexattr_destroy(pthread_mutexattr_t *attributes) { return 0; }

int pthread_mutex_init(pthread_mutex_t *mutex, const pthread_mutexattr_t *attributes) {
  *mutex = (pthread_mutex_t){attributes && attributes->__type == PTHREAD_MUTEX_RECURSIVE};
  return 0;
}

int pthread_mutex_trylock(pthread_mutex_t *mutex) {
  if (mutex->__depth > 0 && !mutex->__is_recursive) return WASI_EBUSY;
  mutex->__depth++;
  return 0;
}

int pthread_mutex_lock(pthread_mutex_t *mutex) {
  if (pthread_mutex_trylock(mutex)) deadlock();
  return 0;
}

int pthread_mutex_unlock(pthread_mutex_t *mutex) { return mutex->__depth--, 0; }
int pthread_mutex_destroy(pthread_mutex_t *mutex) { return 0; }

/* Nobody can be waiting. */
int pthread_cond_signal(pthread_cond_t *condition) { return 0; }
int pthread_cond_broadcast(pthread_cond_t *condition) { return 0; }
int pthread_cond_destroy(pthread_cond_t *condition) { return 0; }
int pthread_cond_wait(pthread_cond_t *condition, pthread_mutex_t *mutex) { deadlock(); }

pthread_t pthread_self(void) { return (pthread_t)1; }
int __cxx_sched_yield(void) { return 0; }
