#include "media/typing.h"

#include <stdlib.h>

#include "support/ebcdic.h"
#include "support/memory.h"
#include "support/text_file.h"

static bool translate(typing_t *typing, const text_file_t *text, const char *path,
                      sim_error_t *error)
{
    typing->lines = memory_new(text->line_count, sizeof *typing->lines);
    typing->count = text->line_count;
    for (size_t i = 0; i < text->line_count; i++) {
        typed_line_t *line = &typing->lines[i];

        line->bytes = ebcdic_from_text(text->lines[i], &line->length, error);
        if (line->bytes == NULL) {
            typing_free(typing);
            return error_locate(error, path, (unsigned)i + 1);
        }
    }
    return true;
}

bool typing_read(typing_t *typing, const char *path, sim_error_t *error)
{
    text_file_t text;

    *typing = (typing_t){0};
    if (!text_file_read(&text, path, error)) {
        return false;
    }

    const bool valid = translate(typing, &text, path, error);
    text_file_free(&text);
    return valid;
}

void typing_free(typing_t *typing)
{
    for (size_t i = 0; i < typing->count; i++) {
        free(typing->lines[i].bytes);
    }
    free(typing->lines);
    *typing = (typing_t){0};
}
