#pragma once
#include <wasmcrt/base.h>

#define SIGHUP 1
#define SIGINT 2
#define SIGQUIT 3
#define SIGILL 4
#define SIGTRAP 5
#define SIGBUS 7
#define SIGFPE 8
#define SIGKILL 9
#define SIGUSR1 10
#define SIGSEGV 11
#define SIGUSR2 12
#define SIGPIPE 13
#define SIGALRM 14
#define SIGTERM 15
#define SIGCHLD 17
#define SIGCONT 18
#define SIGSTOP 19
#define SIGTSTP 20
#define SIGBREAK 21
#define SIGWINCH 28

#ifdef __WASMCRT_UCRT__
#define SIGABRT 22
#define SIGABRT_COMPAT 6
#define NSIG 23
#else
#define SIGABRT 6
#define SIGIOT 6
#define SIGSTKFLT 16
#define SIGTTIN 21
#define SIGTTOU 22
#define SIGURG 23
#define SIGXCPU 24
#define SIGXFSZ 25
#define SIGVTALRM 26
#define SIGPROF 27
#define SIGIO 29
#define SIGPOLL 29
#define SIGPWR 30
#define SIGSYS 31
#define SIGRTMIN 34
#define SIGRTMAX 64
#define NSIG 65
#endif

#define SIG_DFL ((void (*)(int))0)
#define SIG_ERR ((void (*)(int))-1)
/* Not 1, which here is the address of a function. */
#define SIG_IGN ((void (*)(int))-2)

#define SIG_BLOCK 0
#define SIG_UNBLOCK 1
#define SIG_SETMASK 2

#define SA_NOCLDSTOP 1
#define SA_SIGINFO 4
#define SA_ONSTACK 0x08000000
#define SA_RESTART 0x10000000
#define SA_NODEFER 0x40000000
#define SA_RESETHAND 0x80000000

#define SI_USER 0
#define SI_TKILL (-6)

__WASMCRT_BEGIN
typedef int sig_atomic_t;
typedef int pid_t;
typedef void (*sighandler_t)(int);
typedef void (*sig_t)(int);
typedef void (*_crt_signal_t)(int);

typedef struct {
  unsigned long long __bits;
} sigset_t;

typedef struct {
  int si_signo, si_errno, si_code;
  pid_t si_pid;
  unsigned si_uid;
  void *si_addr;
  int si_status, __spare[25];
} siginfo_t;

struct sigaction {
  __extension__ union {
    void (*sa_handler)(int);
    void (*sa_sigaction)(int, siginfo_t *, void *);
  };
  sigset_t sa_mask;
  int sa_flags;
};

void (*signal(int, void (*)(int)))(int);
int raise(int);
int kill(pid_t, int);
int sigaction(int, const struct sigaction *, struct sigaction *);
int sigprocmask(int, const sigset_t *, sigset_t *);
int sigpending(sigset_t *);
int sigemptyset(sigset_t *);
int sigfillset(sigset_t *);
int sigaddset(sigset_t *, int);
int sigdelset(sigset_t *, int);
int sigismember(const sigset_t *, int);
__WASMCRT_END
