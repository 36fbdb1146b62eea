#include "cli/step_text.h"

#include <string.h>

#include "chan360/architecture.h"
#include "support/ebcdic.h"

enum {
    NS_PER_US = 1000,
};

static const struct {
    const char *name; /* in JSON */
    const char *words;
    bool has_byte;
} KINDS[STEP_KIND_COUNT] = {
    [STEP_SELECTION] = {"selection", "selection", false},
    [STEP_CANCELLATION] = {"cancellation", "selection cancelled", false},
    [STEP_NO_DEVICE] = {"no_device", "no unit answers: select out comes back", false},
    [STEP_SHORT_BUSY] = {"short_busy", "short busy", true},
    [STEP_RECONNECTION] = {"reconnection", "the unit takes a poll", false},
    [STEP_COMMAND] = {"command", "command", true},
    [STEP_DATA] = {"data", "data", true},
    [STEP_STOP] = {"stop", "stop", false},
    [STEP_STATUS] = {"status", "status", true},
    [STEP_STACK] = {"stack", "status is stacked", false},
    [STEP_CHAINING] = {"chaining", "command chaining", false},
    [STEP_RETRY_REQUEST] = {"retry_request", "the unit asks for command retry", false},
    [STEP_RETRY] = {"retry", "command retry: the channel agrees", false},
    [STEP_RETRY_REFUSAL] = {"retry_refusal", "command retry: the channel refuses", false},
    [STEP_ERROR_ALERT] = {"error_alert", "I/O error alert", false},
    [STEP_DISCONNECT] = {"disconnect", "interface disconnect", false},
    [STEP_SELECTIVE_RESET] = {"selective_reset", "selective reset", false},
    [STEP_SYSTEM_RESET] = {"system_reset", "system reset", false},
    [STEP_RESET] = {"reset", "reset", false},
};

static const struct {
    const char *name;
    const char *words;
} DIRECTIONS[] = {
    [DIRECTION_UNKNOWN] = {NULL, "data"},
    [DIRECTION_IN] = {"in", "data in"},
    [DIRECTION_OUT] = {"out", "data out"},
};

void print_time_column(wave_time_t time)
{
    printf("%*.3f us  ", TIME_COLUMN_WIDTH - (int)strlen(" us  "),
           (double)time / (double)WAVE_NS / NS_PER_US);
}

void print_lines(const char *heading, probes_t lines)
{
    const line_set_t named = probes_lines(lines);

    for (line_t line = 0; line < LINE_COUNT; line++) {
        const bool is_part = line_is_bus(line) && probes_bits(lines, line) != BUS_BYTE;

        if (line == line_first(named)) {
            printf("%s: ", heading);
        } else if ((named & LINE(line)) != 0) {
            printf(", ");
        } else {
            continue;
        }
        printf("%s%s", is_part ? "part of " : "", line_name(line));
    }
    printf("%s", named != 0 ? "\n" : "");
}

const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

phrase_t step_data_words(const step_t *step)
{
    phrase_t phrase;

    (void)snprintf(phrase.text, sizeof phrase.text, "%s%s",
                   step->manner.streamed ? "streamed " : "", DIRECTIONS[step->direction].words);
    return phrase;
}

void put_manners(json_t *object, uint64_t wide, uint64_t high_speed)
{
    if (wide != 0) {
        put_number(object, "wide_bytes", wide);
    }
    if (high_speed != 0) {
        put_number(object, "high_speed_bytes", high_speed);
    }
}

static const char *command_words(uint8_t command)
{
    switch (command) {
    case CHAN360_COMMAND_TEST_IO:
        return "Test I/O";
    case CHAN360_COMMAND_SENSE_ID:
        return "Sense ID";
    case CHAN360_COMMAND_TIC:
        return "invalid"; /* the channel's own, which no unit should see */
    default:
        return meaning_of_command(command);
    }
}

/* Empty if nothing can be said. Of a status that is partly known, the bits that are known to be on.
 */
static phrase_t byte_words(const step_t *step)
{
    const uint8_t byte = (uint8_t)step->byte.bits;
    phrase_t phrase = {""};

    if (step->kind == STEP_STATUS || step->kind == STEP_SHORT_BUSY) {
        return meaning_of_unit_status(byte);
    }
    if (bus_has_byte(step->byte) && step->kind == STEP_COMMAND) {
        (void)snprintf(phrase.text, sizeof phrase.text, "%s", command_words(byte));
    } else if (bus_has_byte(step->byte)) {
        (void)snprintf(phrase.text, sizeof phrase.text, "'%c'", ebcdic_printable(byte));
    }
    return phrase;
}

phrase_t step_words(const step_t *step)
{
    const phrase_t data = step_data_words(step);
    const char *words = step->kind == STEP_DATA ? data.text : KINDS[step->kind].words;
    phrase_t phrase;
    size_t length = (size_t)snprintf(phrase.text, sizeof phrase.text, "%s%.*s",
                                     step->initial ? "initial " : "", PHRASE_SIZE / 4, words);

    if (KINDS[step->kind].has_byte) {
        const phrase_t meaning = byte_words(step);

        length += (size_t)snprintf(phrase.text + length, sizeof phrase.text - length, " %s",
                                   bus_text(step->byte).text);
        if (meaning.text[0] != '\0') {
            length += (size_t)snprintf(phrase.text + length, sizeof phrase.text - length, " (%.*s)",
                                       PHRASE_SIZE / 2, meaning.text);
        }
    }
    (void)snprintf(phrase.text + length, sizeof phrase.text - length, "%s%s",
                   step->manner.wide ? ", in a two-byte transfer" : "",
                   step->manner.high_speed ? ", by the high-speed tags" : "");
    return phrase;
}

json_t *step_json(const step_t *step)
{
    json_t *object = json_object();

    put_text(object, "event", KINDS[step->kind].name);
    put_time(object, "time_ns", step->time);
    put_text(object, "device", bus_text(step->device).text);
    if (KINDS[step->kind].has_byte) {
        put_text(object, "bytes", bus_text(step->byte).text);
    }
    if (step->kind == STEP_DATA) {
        put_text(object, "direction", DIRECTIONS[step->direction].name);
        put_manners(object, step->manner.wide, step->manner.high_speed);
        if (step->manner.streamed) {
            json_object_set_new(object, "streamed", json_true());
        }
    } else if (step->kind == STEP_STATUS) {
        json_object_set_new(object, "initial", json_boolean(step->initial));
    }
    put_text(object, "message", step_words(step).text);
    return object;
}
