#include "support/cleanup.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/memory.h"

/* A file or a child. */
typedef struct duty {
    struct duty *next;
    pid_t owner; /* a forked process inherits the list */
    const char *path;
    pid_t child;
    int ending_signal;
} duty_t;

static const int CAUGHT_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};

/* A handler can reach nothing but globals. The list changes only while signals are held. */
static duty_t *duties;
static volatile sig_atomic_t holds;
static volatile sig_atomic_t held_signal;
static volatile sig_atomic_t tolerates_interrupt;
static volatile sig_atomic_t interrupted;

/* The children go first, since one of them may be about to create a file. */
static void clean_up(void)
{
    const pid_t self = getpid();

    for (const duty_t *duty = duties; duty != NULL; duty = duty->next) {
        if (duty->owner == self && duty->child != 0) {
            (void)kill(duty->child, duty->ending_signal);
        }
    }
    for (const duty_t *duty = duties; duty != NULL; duty = duty->next) {
        if (duty->owner == self && duty->child != 0) {
            while (waitpid(duty->child, NULL, 0) < 0 && errno == EINTR) {
            }
        }
    }
    for (const duty_t *duty = duties; duty != NULL; duty = duty->next) {
        if (duty->owner == self && duty->path != NULL) {
            (void)unlink(duty->path);
        }
    }
}

static void set_action(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};

    (void)sigfillset(&action.sa_mask);
    (void)sigaction(number, &action, NULL);
}

static void on_signal(int number)
{
    if (number == SIGINT && tolerates_interrupt != 0 && interrupted == 0) {
        interrupted = 1;
    } else if (holds != 0) {
        held_signal = number;
    } else {
        clean_up();
        duties = NULL;
        set_action(number, SIG_DFL);
        (void)raise(number);
    }
}

static bool is_ignored(int number)
{
    struct sigaction action;

    return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

/* What nohup or a shell has set to be ignored stays so, but for the signal that ends a worker. */
void cleanup_start(void)
{
    for (size_t i = 0; i < sizeof CAUGHT_SIGNALS / sizeof *CAUGHT_SIGNALS; i++) {
        if (CAUGHT_SIGNALS[i] == SIGTERM || !is_ignored(CAUGHT_SIGNALS[i])) {
            set_action(CAUGHT_SIGNALS[i], on_signal);
        }
    }
    set_action(SIGXFSZ, SIG_IGN);
    (void)atexit(clean_up);
}

void cleanup_hold(void)
{
    holds++;
    atomic_signal_fence(memory_order_seq_cst);
}

void cleanup_release(void)
{
    atomic_signal_fence(memory_order_seq_cst);
    holds--;
    if (holds == 0 && held_signal != 0) {
        (void)raise(held_signal);
    }
}

static void add(duty_t duty)
{
    duty_t *added = memory_new(1, sizeof *added);

    duty.owner = getpid();
    duty.next = duties;
    *added = duty;
    cleanup_hold();
    duties = added;
    cleanup_release();
}

static void drop(const char *path, pid_t child)
{
    duty_t **link = &duties;

    while (*link != NULL && ((*link)->path != path || (*link)->child != child)) {
        link = &(*link)->next;
    }

    duty_t *dropped = *link;
    if (dropped != NULL) {
        cleanup_hold();
        *link = dropped->next;
        cleanup_release();
        free(dropped);
    }
}

void cleanup_add_file(const char *path)
{
    add((duty_t){.path = path});
}

void cleanup_drop_file(const char *path)
{
    drop(path, 0);
}

void cleanup_add_child(pid_t id, int ending_signal)
{
    add((duty_t){.child = id, .ending_signal = ending_signal});
}

void cleanup_drop_child(pid_t id)
{
    drop(NULL, id);
}

void cleanup_tolerate_interrupt(void)
{
    tolerates_interrupt = 1;
    set_action(SIGINT, on_signal);
}

bool cleanup_was_interrupted(void)
{
    return interrupted != 0;
}
