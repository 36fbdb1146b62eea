/* Neither format has a signature, and the start of one can look like the other. But both repeat
 * their lengths, so a whole file makes sense in one only. A damaged file is taken to be in the
 * format that explains more of it. */
#include "media/tape_file.h"

#include <string.h>

#include "media/aws.h"
#include "media/simh.h"

static const uint8_t GZIP_SIGNATURE[] = {0x1F, 0x8B, 0x08};

typedef struct {
    size_t offset;
    sim_error_t cause;
} fault_t;

static bool report(const fault_t *fault, const char *format, sim_error_t *error)
{
    return error_set(error, "at byte %zu: %s (read as %s)", fault->offset, fault->cause.text,
                     format);
}

static bool parse(tape_image_t *image, const input_file_t *file, sim_error_t *error)
{
    fault_t aws;
    fault_t simh;

    if (aws_parse(image, file, &aws.offset, &aws.cause)) {
        return true;
    }
    tape_image_truncate(image, 0);
    if (simh_parse(image, file, &simh.offset, &simh.cause)) {
        return true;
    }
    tape_image_truncate(image, 0);

    if (file->size >= sizeof GZIP_SIGNATURE &&
        memcmp(file->bytes, GZIP_SIGNATURE, sizeof GZIP_SIGNATURE) == 0) {
        return error_set(error, "this is a gzip file; unpack it");
    }

    /* An AWS header that makes sense explains more than the tape mark that it may start like. */
    const size_t aws_reach =
        aws.offset == 0 && aws_starts_well(file) ? AWS_HEADER_SIZE : aws.offset;

    if (simh.offset > aws_reach) {
        return report(&simh, "a SIMH tape", error);
    }
    if (aws_reach != 0) {
        return report(&aws, "an AWS or HET tape", error);
    }
    return error_set(error,
                     "at byte 0: not a tape, or a damaged one. As AWS or HET: %s. As SIMH: %s",
                     aws.cause.text, simh.cause.text);
}

static bool needs_its_file(const tape_image_t *image)
{
    for (size_t i = 0; i < image->count; i++) {
        if (image->records[i].is_in_file) {
            return true;
        }
    }
    return false;
}

bool tape_file_read(tape_image_t *image, const char *path, sim_error_t *error)
{
    *image = (tape_image_t){0};
    if (!input_file_read(&image->file, path, error)) {
        return false;
    }
    if (!parse(image, &image->file, error)) {
        tape_image_free(image);
        return error_set(error, "%s: %s", path, error->text);
    }
    if (!needs_its_file(image)) {
        input_file_free(&image->file);
    }
    return true;
}
