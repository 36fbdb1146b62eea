#include "support/process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/cleanup.h"
#include "support/memory.h"

extern char **environ;

/* Returns 0 or an error number, as the posix_spawn functions do. */
static int redirect(posix_spawn_file_actions_t *actions, int fd, int standard_fd)
{
    if (fd == PROCESS_INHERIT) {
        return 0;
    }
    return posix_spawn_file_actions_adddup2(actions, fd, standard_fd);
}

/* Returns 0 or an error number. */
static int spawn(pid_t *id, char *const argv[], int input_fd, int output_fd)
{
    posix_spawn_file_actions_t actions;
    int cause = posix_spawn_file_actions_init(&actions);

    if (cause != 0) {
        return cause;
    }
    cause = redirect(&actions, input_fd, STDIN_FILENO);
    if (cause == 0) {
        cause = redirect(&actions, output_fd, STDOUT_FILENO);
    }
    if (cause == 0) {
        cause = posix_spawnp(id, argv[0], &actions, NULL, argv, environ);
    }
    posix_spawn_file_actions_destroy(&actions);
    return cause;
}

bool process_start(process_t *process, char *const argv[], int input_fd, int output_fd,
                   sim_error_t *error)
{
    *process = (process_t){0};
    snprintf(process->name, sizeof process->name, "%s", argv[0]);

    cleanup_hold();

    /* vvp would take a milder signal as a request, and go on waiting for its input. */
    const int cause = spawn(&process->id, argv, input_fd, output_fd);
    if (cause == 0) {
        cleanup_add_child(process->id, SIGKILL);
    }
    cleanup_release();
    if (cause == ENOENT) {
        return error_set(error, "cannot run %s: it is not installed, or not on the PATH", argv[0]);
    }
    if (cause != 0) {
        return error_set(error, "cannot run %s: %s", argv[0], strerror(cause));
    }
    return true;
}

bool process_finish(process_t *process, sim_error_t *error)
{
    int status = 0;
    int cause = EINTR;

    while (cause == EINTR) {
        cause = waitpid(process->id, &status, 0) < 0 ? errno : 0;
    }
    cleanup_drop_child(process->id);
    if (cause != 0) {
        return error_set(error, "cannot wait for %s: %s", process->name, strerror(cause));
    }
    if (WIFSIGNALED(status)) {
        return error_set(error, "%s was ended by signal %d (%s)", process->name, WTERMSIG(status),
                         strsignal(WTERMSIG(status)));
    }
    if (WEXITSTATUS(status) != 0) {
        return error_set(error, "%s failed with exit status %d", process->name,
                         WEXITSTATUS(status));
    }
    return true;
}

static bool close_on_exec(int fd)
{
    return fcntl(fd, F_SETFD, FD_CLOEXEC) == 0;
}

bool process_pipe(int fds[2], sim_error_t *error)
{
    if (pipe(fds) != 0) {
        return error_set(error, "cannot make a pipe: %s", strerror(errno));
    }
    if (!close_on_exec(fds[PIPE_READ_END]) || !close_on_exec(fds[PIPE_WRITE_END])) {
        error_set(error, "cannot set up a pipe: %s", strerror(errno));
        close(fds[PIPE_READ_END]);
        close(fds[PIPE_WRITE_END]);
        return false;
    }
    return true;
}

char *process_own_folder(void)
{
    char *program = realpath("/proc/self/exe", NULL);

    if (program == NULL) {
        return memory_printf(".");
    }
    *strrchr(program, '/') = '\0';
    return program;
}
