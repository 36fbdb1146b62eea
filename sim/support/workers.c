#include "support/workers.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "support/cleanup.h"
#include "support/memory.h"
#include "support/process.h"

enum {
    WINDOW = 4 * WORKERS_MOST, /* tasks that may be begun while an earlier one is still at work */
    CHUNK = 16384,
    CLOSED = -1,
};

typedef enum {
    STREAM_OUTPUT,
    STREAM_ERRORS,
    STREAM_RESULT,
    STREAM_COUNT
} stream_name_t;

typedef struct {
    int fd;
    char *bytes;
    size_t length;
    size_t capacity;
} stream_t;

typedef struct {
    pid_t id;   /* zero once it has ended */
    int status; /* as waitpid() gives it */
    stream_t streams[STREAM_COUNT];
} worker_t;

typedef struct {
    const tasks_t *tasks;
    worker_t *window; /* by a task's index, modulo WINDOW */
    uint64_t begun;
    uint64_t collected;
    unsigned running;
    bool going;
} crew_t;

unsigned workers_available(void)
{
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);

    return cores < 1 ? 1 : cores < WORKERS_MOST ? (unsigned)cores : WORKERS_MOST;
}

static void work_here(crew_t *crew)
{
    const tasks_t *tasks = crew->tasks;
    void *result = memory_new(1, tasks->result_size);

    tasks->work(tasks->context, crew->begun++, result);
    crew->going = tasks->collect(tasks->context, crew->collected++, result);
    free(result);
}

static _Noreturn void work_and_exit(const tasks_t *tasks, uint64_t index, int pipes[][2])
{
    void *result = memory_new(1, tasks->result_size);
    FILE *results = fdopen(pipes[STREAM_RESULT][PIPE_WRITE_END], "wb");

#ifdef __linux__
    (void)prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
    if (results == NULL || dup2(pipes[STREAM_OUTPUT][PIPE_WRITE_END], STDOUT_FILENO) < 0 ||
        dup2(pipes[STREAM_ERRORS][PIPE_WRITE_END], STDERR_FILENO) < 0) {
        _exit(EXIT_FAILURE);
    }
    tasks->work(tasks->context, index, result);

    const bool is_sent = fflush(stdout) == 0 && fwrite(result, tasks->result_size, 1, results) == 1;

    free(result);
    exit(fclose(results) == 0 && is_sent ? EXIT_SUCCESS : EXIT_FAILURE);
}

static bool start_worker(crew_t *crew, sim_error_t *error)
{
    worker_t *worker = &crew->window[crew->begun % WINDOW];
    int pipes[STREAM_COUNT][2];
    size_t opened = 0;

    while (opened < STREAM_COUNT && process_pipe(pipes[opened], error)) {
        opened++;
    }
    (void)fflush(NULL); /* or the worker would write it again */
    cleanup_hold();

    const pid_t id = opened == STREAM_COUNT ? fork() : -1;
    const int cause = errno;

    if (id > 0) {
        cleanup_add_child(id, SIGTERM);
    }
    cleanup_release();
    if (id == 0) {
        work_and_exit(crew->tasks, crew->begun, pipes);
    }
    *worker = (worker_t){.id = id};
    for (size_t i = 0; i < opened; i++) {
        worker->streams[i].fd = pipes[i][PIPE_READ_END];
        (void)close(pipes[i][PIPE_WRITE_END]);
        if (id < 0) {
            (void)close(pipes[i][PIPE_READ_END]);
        }
    }
    if (id < 0) {
        return error_set(error, "cannot start a worker: %s; try --jobs 1", strerror(cause));
    }
    crew->begun++;
    crew->running++;
    return true;
}

static void close_stream(stream_t *stream)
{
    if (stream->fd != CLOSED) {
        (void)close(stream->fd);
        stream->fd = CLOSED;
    }
}

static void read_stream(stream_t *stream)
{
    stream->bytes = memory_reserve(stream->bytes, &stream->capacity, stream->length + CHUNK, 1);

    const ssize_t count = read(stream->fd, stream->bytes + stream->length, CHUNK);

    if (count > 0) {
        stream->length += (size_t)count;
    } else if (count == 0 || errno != EINTR) {
        close_stream(stream);
    }
}

static void reap(crew_t *crew, worker_t *worker)
{
    while (waitpid(worker->id, &worker->status, 0) < 0 && errno == EINTR) {
    }
    cleanup_drop_child(worker->id);
    worker->id = 0;
    crew->running--;
}

static bool is_silent(const worker_t *worker)
{
    for (size_t i = 0; i < STREAM_COUNT; i++) {
        if (worker->streams[i].fd != CLOSED) {
            return false;
        }
    }
    return true;
}

/* Waits until any worker has said something more, or ended. */
static void listen_to_workers(crew_t *crew)
{
    struct pollfd polled[WORKERS_MOST * STREAM_COUNT];
    worker_t *running[WORKERS_MOST];
    size_t count = 0;

    for (uint64_t index = crew->collected; index < crew->begun; index++) {
        worker_t *worker = &crew->window[index % WINDOW];

        for (size_t i = 0; worker->id != 0 && i < STREAM_COUNT; i++) {
            running[count / STREAM_COUNT] = worker;
            polled[count++] = (struct pollfd){.fd = worker->streams[i].fd, .events = POLLIN};
        }
    }
    (void)poll(polled, count, -1);
    for (size_t i = 0; i < count; i++) {
        worker_t *worker = running[i / STREAM_COUNT];

        if (polled[i].revents != 0) {
            read_stream(&worker->streams[i % STREAM_COUNT]);
        }
        if (worker->id != 0 && is_silent(worker)) {
            reap(crew, worker);
        }
    }
}

static void free_worker(worker_t *worker)
{
    for (size_t i = 0; i < STREAM_COUNT; i++) {
        close_stream(&worker->streams[i]);
        free(worker->streams[i].bytes);
    }
}

static void pass_on(const stream_t *stream, FILE *to)
{
    (void)fwrite(stream->bytes, 1, stream->length, to);
    (void)fflush(to);
}

static bool collect_next(crew_t *crew, sim_error_t *error)
{
    const tasks_t *tasks = crew->tasks;
    const uint64_t index = crew->collected++;
    worker_t *worker = &crew->window[index % WINDOW];
    const stream_t *result = &worker->streams[STREAM_RESULT];
    const bool has_result = worker->status == 0 && result->length == tasks->result_size;

    pass_on(&worker->streams[STREAM_OUTPUT], stdout);
    pass_on(&worker->streams[STREAM_ERRORS], stderr);
    if (has_result) {
        crew->going = tasks->collect(tasks->context, index, result->bytes);
    } else if (WIFSIGNALED(worker->status)) {
        error_set(error, "a worker was ended by a signal: %s", strsignal(WTERMSIG(worker->status)));
    } else {
        error_set(error, "a worker ended without its result");
    }
    free_worker(worker);
    return has_result;
}

static void dismiss(crew_t *crew)
{
    for (; crew->collected < crew->begun; crew->collected++) {
        worker_t *worker = &crew->window[crew->collected % WINDOW];

        if (worker->id != 0) {
            (void)kill(worker->id, SIGTERM);
            reap(crew, worker);
        }
        free_worker(worker);
    }
}

/* Collects results until no more than so many workers are running, and so many tasks uncollected.
 */
static bool wind_down(crew_t *crew, unsigned running, uint64_t uncollected, sim_error_t *error)
{
    while (crew->going && crew->collected < crew->begun) {
        if (crew->window[crew->collected % WINDOW].id == 0) {
            if (!collect_next(crew, error)) {
                return false;
            }
        } else if (crew->running > running || crew->begun - crew->collected > uncollected) {
            listen_to_workers(crew);
        } else {
            break;
        }
    }
    return true;
}

bool workers_run(const tasks_t *tasks, unsigned workers, sim_error_t *error)
{
    crew_t crew = {.tasks = tasks, .window = memory_new(WINDOW, sizeof(worker_t)), .going = true};
    bool works = true;

    while (works && crew.going && crew.begun < tasks->count) {
        const bool is_solitary =
            workers == 1 || tasks->count == 1 ||
            (tasks->is_solitary != NULL && tasks->is_solitary(tasks->context, crew.begun));

        works = is_solitary ? wind_down(&crew, 0, 0, error)
                            : wind_down(&crew, workers - 1, WINDOW - 1, error);
        if (works && crew.going && is_solitary) {
            work_here(&crew);
        } else if (works && crew.going) {
            works = start_worker(&crew, error);
        }
    }
    works = works && wind_down(&crew, 0, 0, error);
    dismiss(&crew);
    free(crew.window);
    return works;
}
