#include "support/output_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/cleanup.h"
#include "support/memory.h"

enum {
    FOLDER_MODE = S_IRWXU | S_IRWXG | S_IRWXO, /* narrowed by the umask */
};

static bool cannot_write(const char *path, int cause, sim_error_t *error)
{
    return error_set(error, "cannot write %s: %s", path, strerror(cause));
}

/* Renaming would replace a device node or a write-protected file as readily as any other. */
static bool check_replaceable(const char *path, sim_error_t *error)
{
    struct stat status;

    if (stat(path, &status) != 0) {
        return errno == ENOENT || cannot_write(path, errno, error);
    }
    if (S_ISDIR(status.st_mode)) {
        return error_set(error, "cannot write %s: it is a directory", path);
    }
    if (!S_ISREG(status.st_mode)) {
        return error_set(error, "cannot write %s: it is not a regular file", path);
    }
    return access(path, W_OK) == 0 || cannot_write(path, errno, error);
}

static bool is_link(const char *path)
{
    struct stat status;

    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

/* Writing to a link replaces the file it points to, and leaves the link. */
static char *destination_of(const char *path)
{
    char *target = is_link(path) ? realpath(path, NULL) : NULL;

    return target != NULL ? target : memory_printf("%s", path);
}

/* Returns zero, or the cause of the failure. */
static int create_temporary(output_file_t *file)
{
    int cause = EEXIST;

    for (unsigned attempt = 0; cause == EEXIST; attempt++) {
        free(file->temporary_path);
        file->temporary_path = memory_printf("%s.%ld-%u.tmp", file->path, (long)getpid(), attempt);
        file->stream = fopen(file->temporary_path, "wbx");
        cause = file->stream == NULL ? errno : 0;
    }
    return cause;
}

static void release(output_file_t *file)
{
    cleanup_drop_file(file->temporary_path);
    free(file->path);
    free(file->temporary_path);
    *file = (output_file_t){0};
}

bool output_file_open(output_file_t *file, const char *path, sim_error_t *error)
{
    *file = (output_file_t){0};
    if (path[0] == '\0') {
        return error_set(error, "the name of the output file is empty");
    }
    if (!check_replaceable(path, error)) {
        return false;
    }

    file->path = destination_of(path);
    cleanup_hold();

    const int cause = create_temporary(file);
    if (cause == 0) {
        cleanup_add_file(file->temporary_path);
    }
    cleanup_release();
    if (cause != 0) {
        release(file);
        return cannot_write(path, cause, error);
    }
    return true;
}

/* Returns zero, or the cause of the failure. */
static int close_stream(FILE *stream)
{
    bool failed_earlier = ferror(stream) != 0;

    if (fclose(stream) != 0) {
        return errno;
    }
    return failed_earlier ? EIO : 0;
}

bool output_file_commit(output_file_t *file, sim_error_t *error)
{
    int cause = close_stream(file->stream);

    if (cause == 0 && rename(file->temporary_path, file->path) != 0) {
        cause = errno;
    }
    if (cause != 0) {
        cannot_write(file->path, cause, error);
        (void)remove(file->temporary_path);
    }
    release(file);
    return cause == 0;
}

void output_file_discard(output_file_t *file)
{
    if (file->stream != NULL) {
        (void)fclose(file->stream);
        (void)remove(file->temporary_path);
    }
    release(file);
}

static bool has_parent_step(const char *name)
{
    while (*name != '\0') {
        size_t length = strcspn(name, "/");

        if (length == strlen("..") && strncmp(name, "..", length) == 0) {
            return true;
        }
        name += length;
        name += strspn(name, "/");
    }
    return false;
}

static bool check_name(const char *folder, const char *name, sim_error_t *error)
{
    if (name[0] == '\0') {
        return error_set(error, "the name of the output file is empty");
    }
    if (name[0] == '/' || has_parent_step(name)) {
        return error_set(error,
                         "cannot write %s: the name must stay inside the output folder (%s), so "
                         "it may not start with / or contain ..",
                         name, folder);
    }
    if (name[strlen(name) - 1] == '/') {
        return error_set(error, "cannot write %s: it names a directory", name);
    }
    return true;
}

/* Both paths are absolute and free of links. */
static bool lies_within(const char *path, const char *folder)
{
    size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);

    return strncmp(path, folder, length) == 0 && (path[length] == '/' || path[length] == '\0');
}

static bool check_link(const char *path, const char *folder, sim_error_t *error)
{
    if (!is_link(path)) {
        return true;
    }

    char *target = realpath(path, NULL);
    char *root = realpath(folder, NULL);
    bool inside = target != NULL && root != NULL && lies_within(target, root);
    free(target);
    free(root);
    return inside ||
           error_set(error, "%s is a link that leads outside the output folder (%s)", path, folder);
}

static bool make_folder(const char *path, sim_error_t *error)
{
    if (access(path, F_OK) == 0 || mkdir(path, FOLDER_MODE) == 0 || errno == EEXIST) {
        return true;
    }
    return error_set(error, "cannot create the folder %s: %s", path, strerror(errno));
}

/* Creates the folders on the way to `path`, which starts with `folder`. A link may be part of
 * `folder` itself, but one below it must not lead out. */
static bool make_folders(char *path, const char *folder, sim_error_t *error)
{
    const char *folder_end = path + strlen(folder);

    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        bool safe = slash <= folder_end || check_link(path, folder, error);
        bool made = safe && make_folder(path, error);
        *slash = '/';
        if (!made) {
            return false;
        }
    }
    return true;
}

char *output_file_path_in(const char *folder, const char *name, sim_error_t *error)
{
    if (folder[0] == '\0') {
        folder = ".";
    }
    if (!check_name(folder, name, error)) {
        return NULL;
    }

    const char *separator = folder[strlen(folder) - 1] == '/' ? "" : "/";
    char *path = memory_printf("%s%s%s", folder, separator, name);
    if (!make_folders(path, folder, error) || !check_link(path, folder, error) ||
        !check_replaceable(path, error)) {
        free(path);
        return NULL;
    }
    return path;
}
