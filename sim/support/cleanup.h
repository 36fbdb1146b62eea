/* Leaves no temporary file and no child process behind when a signal or exit() ends the program.
 * After a signal the program still dies of it, so whoever started it can tell. */
#ifndef SIM_SUPPORT_CLEANUP_H
#define SIM_SUPPORT_CLEANUP_H

#include <stdbool.h>
#include <sys/types.h>

/* Catches SIGINT, SIGTERM, SIGHUP and SIGPIPE, and makes a file's size limit an ordinary error. */
void cleanup_start(void);

/* The path must stay where it is until it is dropped. */
void cleanup_add_file(const char *path);
void cleanup_drop_file(const char *path);

/* The child is sent that signal, and waited for. It has no duties towards its parent's list. */
void cleanup_add_child(pid_t id, int ending_signal);
void cleanup_drop_child(pid_t id);

/* Puts off a signal from the one call to the other, such as while a child is started and added.
 * After a fork, both processes release. Pairs may nest. */
void cleanup_hold(void);
void cleanup_release(void);

/* From now on the first Ctrl-C is only noted, and the second ends the program. */
void cleanup_tolerate_interrupt(void);
bool cleanup_was_interrupted(void);

#endif
