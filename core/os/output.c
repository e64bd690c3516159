/* A failure or a kill must not leave half a file, or spoil the one that was there. So the bytes go
 * to a temporary file in the same folder, which is renamed over the target once it is complete. */
#include "core/os/output.h"
#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { BUFFER_BYTES = 16384, NO_FILE = -1, MOST_LINKS = 40, MOST_NAME_TRIES = 1000 };

struct dg_output {
    int file;
    int error; /* errno of the first failure */
    uint8_t *bytes;
    size_t size, capacity;
    char target[PATH_MAX];    /* empty when the file is written directly */
    char temporary[PATH_MAX]; /* empty while the file has no name */
    char name[];
};

static dg_status output_new(dg_output **output, const char *name)
{
    size_t name_size = strlen(name) + 1;
    uint8_t *bytes = malloc(BUFFER_BYTES);
    *output = bytes ? calloc(1, sizeof **output + name_size) : NULL;
    if (!*output) {
        free(bytes);
        return dg_out_of_memory(name);
    }
    (*output)->file = NO_FILE;
    (*output)->bytes = bytes;
    (*output)->capacity = BUFFER_BYTES;
    memcpy((*output)->name, name, name_size);
    return DG_OK;
}

/* Puts `name`, taken as relative to the folder of `path`, in `joined`, which may be `path`. */
static bool beside(char joined[PATH_MAX], const char *path, const char *name)
{
    const char *slash = name[0] == '/' ? NULL : strrchr(path, '/');
    size_t folder = slash ? (size_t)(slash - path) + 1 : 0;
    if (folder + strlen(name) >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return false;
    }
    memmove(joined, path, folder);
    memcpy(joined + folder, name, strlen(name) + 1);
    return true;
}

/* Follows links, so that the file is replaced rather than the link; and is absolute, so that the
 * program may change its folder while a trace is open. */
static bool find_target(dg_output *output, const char *path)
{
    char next[PATH_MAX];
    if (path[0] != '/') {
        if (!getcwd(next, sizeof next - 1)) {
            return false;
        }
        stpcpy(stpcpy(output->target, next), "/");
    }
    for (int links = 0; links < MOST_LINKS && beside(output->target, output->target, path);
         links++) {
        ssize_t length = readlink(output->target, next, sizeof next - 1);
        if (length < 0) {
            return true;
        }
        next[length] = '\0';
        path = next;
        errno = ELOOP;
    }
    return false;
}

/* Creates the temporary file, or gives a name to the nameless one that is open. */
static bool name_temporary(dg_output *output)
{
    char name[64];
    char self[32];
    (void)snprintf(self, sizeof self, "/proc/self/fd/%d", output->file);
    for (int attempt = 0; attempt < MOST_NAME_TRIES; attempt++) {
        (void)snprintf(name, sizeof name, ".dotglass-%ld-%d.tmp", (long)getpid(), attempt);
        if (!beside(output->temporary, output->target, name)) {
            break;
        }
        if (output->file == NO_FILE) {
            output->file = open(output->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
            if (output->file != NO_FILE) {
                return true;
            }
        } else if (linkat(AT_FDCWD, self, AT_FDCWD, output->temporary, AT_SYMLINK_FOLLOW) == 0) {
            return true;
        }
        if (errno != EEXIST) {
            break;
        }
    }
    output->temporary[0] = '\0';
    return false;
}

/* A nameless file, where the system has them, leaves nothing behind if the program is killed. */
static bool open_temporary(dg_output *output)
{
#ifdef O_TMPFILE
    char folder[PATH_MAX];
    if (access("/proc/self/fd", X_OK) == 0 && beside(folder, output->target, ".")) {
        output->file = open(folder, O_WRONLY | O_TMPFILE | O_CLOEXEC, 0666);
    }
#endif
    return output->file != NO_FILE || name_temporary(output);
}

/* The open file that `path` stands for, or NO_FILE. Taken as a link, such a path would have us
 * replace the log that a shell has sent the stream to. */
static int stream_named(const char *path)
{
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0) {
        return STDOUT_FILENO;
    }
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (size_t i = 0; i < DG_COUNT(folders); i++) {
        if (strncmp(path, folders[i], strlen(folders[i])) == 0) {
            const char *digits = path + strlen(folders[i]);
            char *end = NULL;
            long number = strtol(digits, &end, 10);
            return end > digits && !*end && number >= 0 && number < INT_MAX ? (int)number : NO_FILE;
        }
    }
    return strcmp(path, "/dev/stderr") == 0 ? STDERR_FILENO : NO_FILE;
}

static bool open_file(dg_output *output, const char *path)
{
    int stream = stream_named(path);
    if (stream != NO_FILE) {
        output->file = fcntl(stream, F_DUPFD_CLOEXEC, 0);
        return output->file != NO_FILE;
    }
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        output->file = open(path, O_WRONLY | O_CLOEXEC);
        return output->file != NO_FILE;
    }
    if (exists ? access(path, W_OK) != 0 : errno != ENOENT) {
        return false;
    }
    if (!find_target(output, path) || !open_temporary(output)) {
        return false;
    }
    if (exists) {
        /* Only root can give a file away, and some file systems have no owners or modes. The
         * contents matter more. */
        if (fchown(output->file, old.st_uid, old.st_gid) != 0) {
            (void)!fchown(output->file, (uid_t)-1, old.st_gid);
        }
        (void)fchmod(output->file, old.st_mode & 0777);
    }
    return true;
}

dg_status dg_output_open(dg_output **output, const char *path)
{
    *output = NULL;
    if (!path || !*path) {
        return DG_FAIL(DG_ERR_ARG, "the name of the file to write is empty");
    }
    dg_status status = output_new(output, strcmp(path, "-") == 0 ? "standard output" : path);
    if (status == DG_OK && !open_file(*output, path)) {
        bool folder_refused = errno == EACCES && (*output)->target[0];
        status = DG_FAIL(DG_ERR_IO, "%s: cannot write%s: %s", (*output)->name,
                         folder_refused ? " in its folder" : "", strerror(errno));
        dg_output_discard(*output);
        *output = NULL;
    }
    return status;
}

dg_status dg_output_open_memory(dg_output **output)
{
    return output_new(output, "output in memory");
}

/* A closed pipe and a file size limit raise signals that would end the caller's program. */
static void drain(dg_output *output)
{
    sigset_t fatal;
    sigset_t before;
    sigemptyset(&fatal);
    sigaddset(&fatal, SIGPIPE);
    sigaddset(&fatal, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &fatal, &before);
    for (size_t done = 0; done < output->size && !output->error;) {
        ssize_t count = write(output->file, output->bytes + done, output->size - done);
        if (count > 0) {
            done += (size_t)count;
        } else if (count == 0 || errno != EINTR) {
            output->error = count < 0 ? errno : EIO;
        }
    }
    if (output->error == EPIPE || output->error == EFBIG) {
        (void)sigtimedwait(&fatal, NULL, &(struct timespec){0});
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    output->size = 0;
}

/* Makes room for `count` bytes and a NUL. */
static bool reserve(dg_output *output, size_t count)
{
    if (!output->error && count >= output->capacity - output->size && output->file != NO_FILE) {
        drain(output);
    }
    if (!output->error && count >= output->capacity - output->size) {
        size_t capacity = output->capacity * 2 + count;
        uint8_t *larger = realloc(output->bytes, capacity);
        if (larger) {
            output->bytes = larger;
            output->capacity = capacity;
        } else {
            output->error = ENOMEM;
        }
    }
    return !output->error;
}

void dg_output_write(dg_output *output, const void *bytes, size_t count)
{
    for (size_t done = 0; done < count;) {
        size_t step = count - done < BUFFER_BYTES / 2 ? count - done : BUFFER_BYTES / 2;
        if (!reserve(output, step)) {
            return;
        }
        memcpy(output->bytes + output->size, (const uint8_t *)bytes + done, step);
        output->size += step;
        done += step;
    }
}

void dg_output_print(dg_output *output, const char *format, ...)
{
    for (size_t length = 0; reserve(output, length);) {
        size_t room = output->capacity - output->size;
        va_list arguments;
        va_start(arguments, format);
        int wanted = vsnprintf((char *)output->bytes + output->size, room, format, arguments);
        va_end(arguments);
        length = (size_t)wanted;
        if (wanted < 0) {
            output->error = EINVAL;
        } else if (length < room) {
            output->size += length;
            return;
        }
    }
}

static dg_status status_of(const dg_output *output)
{
    if (output->error == ENOMEM) {
        return dg_out_of_memory(output->name);
    }
    if (output->error) {
        return DG_FAIL(DG_ERR_IO, "%s: cannot write: %s", output->name, strerror(output->error));
    }
    return DG_OK;
}

dg_status dg_output_flush(dg_output *output)
{
    if (output->file != NO_FILE && output->size && !output->error) {
        drain(output);
    }
    return status_of(output);
}

static bool put_in_place(dg_output *output)
{
    /* Without the sync, a power cut could leave an empty file where the old one was. */
    if ((fsync(output->file) != 0 && errno != EINVAL) ||
        (!output->temporary[0] && !name_temporary(output)) ||
        rename(output->temporary, output->target) != 0) {
        return false;
    }
    output->temporary[0] = '\0';
    return true;
}

dg_status dg_output_finish(dg_output *output)
{
    (void)dg_output_flush(output);
    if (output->target[0] && !output->error && !put_in_place(output)) {
        output->error = errno;
    }
    dg_status status = status_of(output);
    dg_output_discard(output);
    return status;
}

dg_status dg_output_take(dg_output *output, uint8_t **bytes, size_t *size)
{
    dg_status status = status_of(output);
    *bytes = NULL;
    *size = 0;
    if (status == DG_OK) {
        output->bytes[output->size] = '\0';
        *bytes = output->bytes;
        *size = output->size;
        output->bytes = NULL;
    }
    dg_output_discard(output);
    return status;
}

void dg_output_discard(dg_output *output)
{
    if (!output) {
        return;
    }
    if (output->file != NO_FILE) {
        close(output->file);
    }
    if (output->temporary[0]) {
        unlink(output->temporary);
    }
    free(output->bytes);
    free(output);
}
