#include "cli/run_junit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/charset.h"
#include "support/input_file.h"
#include "support/memory.h"
#include "support/output_file.h"

static const char EXTENSION[] = ".xml";

/* Without its extension, `--junit *.chan` would replace the first scenario. */
bool junit_check(const run_request_t *request, sim_error_t *error)
{
    const arguments_t *arguments = request->arguments;
    const char *path = request->junit_path;
    const char *extension = strrchr(path, '.');
    output_file_t trial;

    if (extension == NULL || strcasecmp(extension, EXTENSION) != 0) {
        return error_set(error, "--junit %s: the report's name must end in %s", path, EXTENSION);
    }
    for (size_t i = 0; i < arguments->operand_count; i++) {
        if (input_file_is_same(path, arguments->operands[i])) {
            return error_set(error, "--junit %s: that is one of the scenarios", path);
        }
    }
    if (!output_file_open(&trial, path, error)) {
        return false;
    }
    output_file_discard(&trial);
    return true;
}

void junit_add(junit_t *report, const char *path, status_t status, const char *cause,
               double seconds)
{
    report->cases =
        memory_reserve(report->cases, &report->capacity, report->count + 1, sizeof *report->cases);
    report->cases[report->count++] = (junit_case_t){
        .path = path,
        .status = status,
        .cause = status != STATUS_PASSED ? memory_printf("%s", cause) : NULL,
        .seconds = seconds,
    };
}

/* Markup needs a reference, and so does white space, which an attribute would lose. The other
 * control characters, U+FFFE and U+FFFF are not allowed even so (XML 1.0, 2.2), and are spelt out.
 */
static void put_character(FILE *stream, const char *character, size_t width)
{
    const unsigned char first = (unsigned char)character[0];

    if (strchr("<>&\"\t\n\r", first) != NULL) {
        (void)fprintf(stream, "&#%u;", first);
    } else if (first < ' ' || strncmp(character, "\uFFFE", width) == 0 ||
               strncmp(character, "\uFFFF", width) == 0) {
        for (size_t i = 0; i < width; i++) {
            (void)fprintf(stream, "\\x%02X", (unsigned char)character[i]);
        }
    } else {
        (void)fwrite(character, 1, width, stream);
    }
}

static void put_escaped(FILE *stream, const char *text)
{
    char *utf8 = charset_as_utf8(text);

    for (const char *next = utf8; *next != '\0'; next += charset_utf8_width(next)) {
        put_character(stream, next, charset_utf8_width(next));
    }
    free(utf8);
}

/* Some readers show the message, and some the text. */
static void put_cause(FILE *stream, const junit_case_t *each)
{
    const char *element = each->status == STATUS_FAILED ? "failure" : "error";

    (void)fprintf(stream, "      <%s type=\"%s\" message=\"", element, element);
    put_escaped(stream, each->cause);
    (void)fputs("\">", stream);
    put_escaped(stream, each->cause);
    (void)fprintf(stream, "</%s>\n", element);
}

static void put_case(FILE *stream, const junit_case_t *each, const char *engine)
{
    (void)fputs("    <testcase name=\"", stream);
    put_escaped(stream, each->path);
    (void)fprintf(stream, "\" classname=\"chan360.%s\" time=\"%.3f\"", engine, each->seconds);
    if (each->status == STATUS_PASSED) {
        (void)fputs("/>\n", stream);
        return;
    }
    (void)fputs(">\n", stream);
    put_cause(stream, each);
    (void)fputs("    </testcase>\n", stream);
}

static void put_totals(FILE *stream, const junit_t *report)
{
    size_t counts[STATUS_ERROR + 1] = {0};
    double seconds = 0;

    for (size_t i = 0; i < report->count; i++) {
        counts[report->cases[i].status]++;
        seconds += report->cases[i].seconds;
    }
    (void)fprintf(stream, "tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" time=\"%.3f\"",
                  report->count, counts[STATUS_FAILED], counts[STATUS_ERROR], seconds);
}

bool junit_write(const junit_t *report, const run_request_t *request, sim_error_t *error)
{
    const char *engine = bench_engine_name(request->options.bench.engine);
    output_file_t file;

    if (!output_file_open(&file, request->junit_path, error)) {
        return false;
    }
    (void)fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites ", file.stream);
    put_totals(file.stream, report);
    (void)fprintf(file.stream, ">\n  <testsuite name=\"chan360.%s\" ", engine);
    put_totals(file.stream, report);
    (void)fputs(">\n", file.stream);
    for (size_t i = 0; i < report->count; i++) {
        put_case(file.stream, &report->cases[i], engine);
    }
    (void)fputs("  </testsuite>\n</testsuites>\n", file.stream);
    return output_file_commit(&file, error);
}

void junit_free(junit_t *report)
{
    for (size_t i = 0; i < report->count; i++) {
        free(report->cases[i].cause);
    }
    free(report->cases);
}
