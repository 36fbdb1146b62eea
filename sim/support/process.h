/* Runs another program. Arguments go to it as a vector, never through a shell, so a file name
 * needs no quoting. */
#ifndef SIM_SUPPORT_PROCESS_H
#define SIM_SUPPORT_PROCESS_H

#include <sys/types.h>

#include "support/error.h"

enum {
    PROCESS_INHERIT = -1, /* in place of a descriptor: the program shares ours */
    PROCESS_NAME_SIZE = 256
};

/* The two ends of a pipe. */
enum {
    PIPE_READ_END = 0,
    PIPE_WRITE_END = 1
};

typedef struct {
    pid_t id;
    char name[PROCESS_NAME_SIZE]; /* for messages */
} process_t;

/* Starts argv[0], looking along PATH for it, with the given standard input and output. The caller
 * still owns both descriptors. Every successful start needs one process_finish(). */
bool process_start(process_t *process, char *const argv[], int input_fd, int output_fd,
                   sim_error_t *error);

/* Waits for the program to end. Returns false unless it exited with status 0. */
bool process_finish(process_t *process, sim_error_t *error);

/* A pipe that no program inherits, except through process_start()'s descriptors. A stray copy of
 * the write end would keep its reader from ever seeing the end of the input. */
bool process_pipe(int fds[2], sim_error_t *error);

/* The folder that holds this program, behind any links; "." if the system does not tell. The caller
 * frees it. */
char *process_own_folder(void);

#endif
