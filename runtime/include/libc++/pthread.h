/* What libc++'s headers need. Locks work, for the one thread that there is; starting another is a link error. */
#pragma once
#include <wasmcrt/base.h>

/* The sizes are those of the prebuilt library. */
typedef struct {
  int __is_recursive, __depth, __unused[4];
} pthread_mutex_t;
typedef struct {
  int __unused[12];
} pthread_cond_t;
typedef struct {
  int __type;
} pthread_mutexattr_t;
typedef struct __pthread *pthread_t;
typedef unsigned pthread_key_t;
typedef int pthread_once_t;

#define PTHREAD_MUTEX_INITIALIZER {}
#define PTHREAD_COND_INITIALIZER {}
#define PTHREAD_ONCE_INIT 0
#define PTHREAD_MUTEX_RECURSIVE 1

#define __WASMCRT_BRIDGED(name, parameters) name parameters __asm__("__cxx_" #name)

__WASMCRT_BEGIN
int __WASMCRT_BRIDGED(pthread_mutexattr_init, (pthread_mutexattr_t *));
int __WASMCRT_BRIDGED(pthread_mutexattr_settype, (pthread_mutexattr_t *, int));
int __WASMCRT_BRIDGED(pthread_mutexattr_destroy, (pthread_mutexattr_t *));
int __WASMCRT_BRIDGED(pthread_mutex_init, (pthread_mutex_t *, const pthread_mutexattr_t *));
int __WASMCRT_BRIDGED(pthread_mutex_lock, (pthread_mutex_t *));
int __WASMCRT_BRIDGED(pthread_mutex_trylock, (pthread_mutex_t *));
int __WASMCRT_BRIDGED(pthread_mutex_unlock, (pthread_mutex_t *));
int __WASMCRT_BRIDGED(pthread_mutex_destroy, (pthread_mutex_t *));
int __WASMCRT_BRIDGED(pthread_cond_signal, (pthread_cond_t *));
int __WASMCRT_BRIDGED(pthread_cond_broadcast, (pthread_cond_t *));
int __WASMCRT_BRIDGED(pthread_cond_wait, (pthread_cond_t *, pthread_mutex_t *));
int __WASMCRT_BRIDGED(pthread_cond_destroy, (pthread_cond_t *));
pthread_t __WASMCRT_BRIDGED(pthread_self, (void));

int pthread_cond_timedwait(pthread_cond_t *, pthread_mutex_t *, const struct timespec *);
int pthread_once(pthread_once_t *, void (*)(void));
int pthread_create(pthread_t *, const void *, void *(*)(void *), void *);
int pthread_join(pthread_t, void **);
int pthread_detach(pthread_t);
int pthread_key_create(pthread_key_t *, void (*)(void *));
void *pthread_getspecific(pthread_key_t);
int pthread_setspecific(pthread_key_t, const void *);
__WASMCRT_END
