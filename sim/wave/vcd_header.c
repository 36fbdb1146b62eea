/* The declarations of a VCD file. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/input_limits.h"
#include "support/memory.h"
#include "wave/vcd.h"

enum {
    DECIMAL = 10,
    VARIABLE_OVERHEAD = 128, /* counted for each, besides its name and its bits */
    MAX_SECTION_LENGTH = 64 * 1024,
    MAX_TIMESCALE_S = 100,
};

typedef struct {
    wave_reader_t *reader;
    vcd_t *vcd;
    sim_error_t *error;
    char *section; /* the words of the latest, with one blank between */
    size_t section_capacity;
    char **scopes; /* each with those around it */
    size_t depth;
    size_t scope_capacity;
    size_t declared; /* bytes that the variables take */
    long long zero;  /* in the timescale, which may come later */
} header_t;

static const char *const TEXT_TYPES[] = {
    "real", "realtime", "shortreal", "real_parameter", "string", "port", "event", NULL,
};

static const char *const BIT_TYPES[] = {"wire", "reg", "logic", "integer", "parameter", NULL};

static bool fail_in_section(wave_input_t *input, sim_error_t *error)
{
    return wave_input_fail(input, error, "the file ends where $end is due; it may be truncated");
}

bool vcd_skip_section(wave_input_t *input, sim_error_t *error)
{
    wave_text_t word;

    while (wave_input_word(input, &word)) {
        if (strcmp(word.text, "$end") == 0) {
            return true;
        }
    }
    return fail_in_section(input, error);
}

/* What is beyond the greatest length is dropped, since it can only be a comment. */
static bool read_section(header_t *header)
{
    wave_input_t *input = header->reader->input;
    wave_text_t word;
    size_t length = 0;

    header->section = memory_reserve(header->section, &header->section_capacity, 1, 1);
    header->section[0] = '\0';
    while (wave_input_word(input, &word)) {
        if (strcmp(word.text, "$end") == 0) {
            return true;
        }
        if (length < MAX_SECTION_LENGTH) {
            header->section = memory_reserve(header->section, &header->section_capacity,
                                             length + word.length + 2, 1);
            if (length != 0) {
                header->section[length++] = ' ';
            }
            memcpy(header->section + length, word.text, word.length + 1);
            length += word.length;
        }
    }
    return fail_in_section(input, header->error);
}

/* Cuts the first word off the text. */
static char *cut_word(char **text)
{
    char *word = *text;
    char *blank = strchr(word, ' ');

    if (blank == NULL) {
        *text = word + strlen(word);
    } else {
        *blank = '\0';
        *text = blank + 1;
    }
    return word;
}

/* Tools differ on whether an escaped identifier keeps its backslash. */
static const char *unescaped(const char *name)
{
    return name[0] == '\\' && name[1] != '\0' ? name + 1 : name;
}

static const char *current_scope(const header_t *header)
{
    const bool has_scope = header->depth != 0 && header->reader->has_scopes;

    return has_scope ? header->scopes[header->depth - 1] : "";
}

static bool check_name(const header_t *header, const char *name)
{
    return strlen(current_scope(header)) + strlen(name) <= LIMIT_VCD_NAME ||
           wave_input_fail(header->reader->input, header->error,
                           "the name, with its scopes, has more than %d characters",
                           LIMIT_VCD_NAME);
}

/* A scope without a name adds nothing to the names in it. */
static bool enter_scope(header_t *header)
{
    char *name = header->section;
    const char *outer = current_scope(header);

    cut_word(&name);
    if (header->depth == LIMIT_VCD_DEPTH) {
        return wave_input_fail(header->reader->input, header->error,
                               "scopes are nested more than %d deep", LIMIT_VCD_DEPTH);
    }
    if (!check_name(header, name)) {
        return false;
    }

    char *scope =
        memory_printf("%s%s%s", outer, *outer != '\0' && *name != '\0' ? "." : "", unescaped(name));
    header->scopes =
        memory_reserve(header->scopes, &header->scope_capacity, header->depth + 1, sizeof scope);
    header->scopes[header->depth++] = scope;
    return true;
}

static bool leave_scope(header_t *header)
{
    if (header->depth != 0) {
        free(header->scopes[--header->depth]);
    }
    return true;
}

static bool is_among(const char *type, const char *const *types)
{
    const char *const *name = types;

    while (*name != NULL && strcasecmp(*name, type) != 0) {
        name++;
    }
    return *name != NULL;
}

/* Strings are declared with any width, ports with a range, and some tools write 0 for one bit. */
static bool read_width(const char *text, bool is_text, size_t *width)
{
    char *end = NULL;
    const long written = strtol(text, &end, DECIMAL);

    *width = is_text || written < 1 ? 1 : (size_t)written;
    return is_text || (end != text && *end == '\0' && written >= 0);
}

static bool check_room(header_t *header, const char *reference, size_t width)
{
    wave_input_t *input = header->reader->input;

    if (width > LIMIT_VCD_WIDTH) {
        return wave_input_fail(input, header->error, "the variable is wider than %d bits",
                               LIMIT_VCD_WIDTH);
    }
    header->declared +=
        VARIABLE_OVERHEAD + strlen(current_scope(header)) + strlen(reference) + width;
    if (header->declared > (size_t)LIMIT_VCD_DECLARED_MIB * MEBIBYTE) {
        return wave_input_fail(input, header->error,
                               "the variables so far need more than %d MiB; dump fewer of them",
                               LIMIT_VCD_DECLARED_MIB);
    }
    return check_name(header, reference);
}

static bool declare_variable(header_t *header)
{
    wave_reader_t *reader = header->reader;
    char *reference = header->section;
    const char *type = cut_word(&reference);
    const char *size = cut_word(&reference);
    const char *text = cut_word(&reference);
    const bool is_text = is_among(type, TEXT_TYPES);
    size_t width = 0;

    if (*reference == '\0') {
        return wave_input_fail(reader->input, header->error,
                               "$var needs a type, a width, a code and a name");
    }
    if (!read_width(size, is_text, &width)) {
        return wave_input_fail(reader->input, header->error, "'%.40s' is not a width", size);
    }
    if (!check_room(header, reference, width)) {
        return false;
    }

    const wave_code_t *code = wave_codes_find(&header->vcd->codes, text);
    if (code == NULL) {
        code = wave_codes_add(&header->vcd->codes, text,
                              wave_signals_add_source(reader->signals, width),
                              strcasecmp(type, "event") == 0);
    } else if (wave_signals_source_width(reader->signals, code->source) != width) {
        return wave_input_fail(reader->input, header->error,
                               "the code '%.40s' was declared before with another width", text);
    }
    wave_signals_declare(reader->signals, code->source, current_scope(header), unescaped(reference),
                         is_text);
    return true;
}

static bool read_timescale(header_t *header)
{
    wave_time_t *scale = &header->vcd->scale;

    if (!wave_time_parse(header->section, scale, header->error) || *scale <= 0 ||
        *scale > MAX_TIMESCALE_S * WAVE_S) {
        return wave_input_fail(header->reader->input, header->error,
                               "'%.40s' is not a timescale, such as 1 ns", header->section);
    }
    return true;
}

static bool read_time_zero(header_t *header)
{
    char *end = NULL;

    header->zero = strtoll(header->section, &end, DECIMAL);
    return (end != header->section && *end == '\0') ||
           wave_input_fail(header->reader->input, header->error,
                           "'%.40s' is not a whole number for $timezero", header->section);
}

static bool read_version(header_t *header)
{
    header->vcd->from_sigrok = strstr(header->section, "libsigrok") != NULL;
    return true;
}

/* sigrok writes "Acquisition with 7/8 channels at 8 MHz". */
static bool read_comment(header_t *header)
{
    static const char BEFORE_RATE[] = " channels at ";
    const char *found = strstr(header->section, BEFORE_RATE);
    sim_error_t ignored;

    if (found != NULL && header->vcd->from_sigrok) {
        (void)wave_time_parse_rate(found + strlen(BEFORE_RATE), &header->reader->sample_rate,
                                   &ignored);
    }
    return true;
}

static const struct {
    const char *keyword;
    bool (*read)(header_t *header);
} SECTIONS[] = {
    {"$var", declare_variable},     {"$scope", enter_scope},       {"$upscope", leave_scope},
    {"$timescale", read_timescale}, {"$timezero", read_time_zero}, {"$version", read_version},
    {"$comment", read_comment},
};

/* Only free text may hold a keyword. Elsewhere it means that an $end is lost. */
static bool is_whole(header_t *header, const char *keyword)
{
    const bool is_free_text = strcmp(keyword, "$comment") == 0 || strcmp(keyword, "$version") == 0;

    return is_free_text || strstr(header->section, "$var ") == NULL ||
           wave_input_fail(header->reader->input, header->error, "the %s before has no $end",
                           keyword);
}

/* Tools add sections of their own, but one that reads "wire 1 ! a" is a garbled $var. */
static bool skip_unknown_section(header_t *header)
{
    if (!read_section(header)) {
        return false;
    }

    char *rest = header->section;
    const char *type = cut_word(&rest);
    const char *size = cut_word(&rest);
    const bool has_type = is_among(type, BIT_TYPES) || is_among(type, TEXT_TYPES);
    if (has_type && isdigit((unsigned char)*size)) {
        return wave_input_fail(header->reader->input, header->error,
                               "a variable is declared with another keyword than $var");
    }
    return true;
}

static bool read_declaration(header_t *header, const char *keyword)
{
    for (size_t i = 0; i < sizeof SECTIONS / sizeof SECTIONS[0]; i++) {
        if (strcmp(keyword, SECTIONS[i].keyword) == 0) {
            return read_section(header) && is_whole(header, SECTIONS[i].keyword) &&
                   SECTIONS[i].read(header);
        }
    }
    if (keyword[0] != '$' || strcmp(keyword, "$end") == 0) {
        return wave_input_fail(header->reader->input, header->error,
                               "'%.40s' stands where a declaration such as $var is due", keyword);
    }
    return skip_unknown_section(header);
}

static bool read_declarations(header_t *header)
{
    wave_input_t *input = header->reader->input;
    wave_text_t word;

    while (wave_input_word(input, &word)) {
        if (strcmp(word.text, "$enddefinitions") == 0) {
            return header->vcd->codes.count != 0
                       ? vcd_skip_section(input, header->error)
                       : wave_input_fail(input, header->error, "no $var has come before this line");
        }
        if (strcmp(word.text, "META") == 0) {
            (void)wave_input_line(input, &word); /* sigrok-cli prints it before the waveform */
        } else if (!read_declaration(header, word.text)) {
            return false;
        }
    }
    return wave_input_fail(input, header->error,
                           "the file ends before $enddefinitions; it may be truncated");
}

bool vcd_read_header(wave_reader_t *reader, vcd_t *vcd, sim_error_t *error)
{
    header_t header = {.reader = reader, .vcd = vcd, .error = error};

    vcd->scale = WAVE_NS; /* as GTKWave assumes */

    const bool valid = read_declarations(&header);
    vcd->zero = header.zero * vcd->scale;
    while (header.depth != 0) {
        leave_scope(&header);
    }
    free(header.scopes);
    free(header.section);
    return valid;
}
