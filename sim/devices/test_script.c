#include "devices/test_script.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "devices/operation.h"
#include "devices/settings.h"
#include "support/memory.h"
#include "support/quantity.h"

enum {
    DEFAULT_LENGTH = 80,
};

const own_option_t TEST_SCRIPT_OPTIONS[] = {
    {"initial", "STATUS"},
    {"ending", "STATUS[+STATUS]"},
    {"sense", "BYTE"},
    {"length", "N"},
    {"data", "BYTES|echo"},
    {"delay", "TIME"},
    {"end_delay", "TIME"},
    {"device_end", "TIME"},
    {"attention", "TIME"},
    {"unsolicited", "STATUS@TIME"},
    {"retry", "STATUS[+STATUS][@N]"},
    {NULL, NULL},
};

/* Values */

/* Cuts the text at the first separator outside quotes, and returns what follows, or NULL. */
static char *cut_at(char *text, char separator)
{
    bool quoted = false;

    for (; *text != '\0'; text++) {
        if (*text == '\'') {
            quoted = !quoted;
        } else if (*text == separator && !quoted) {
            *text = '\0';
            return text + 1;
        }
    }
    return NULL;
}

static bool read_number(const char *text, uint32_t max, uint32_t *number, sim_error_t *error)
{
    uint64_t value = 0;

    if (!number_parse(text, &value) || value > max) {
        return error_set(error, "'%s' is not a hexadecimal number from 0 to %X", text, max);
    }
    *number = (uint32_t)value;
    return true;
}

static bool read_byte(const char *text, uint8_t *byte, sim_error_t *error)
{
    uint32_t number = 0;
    const bool valid = read_number(text, UINT8_MAX, &number, error);

    *byte = (uint8_t)number;
    return valid;
}

/* A status that does not answer a selection, and so cannot have busy. */
static bool read_later_status(const char *text, uint8_t *status, sim_error_t *error)
{
    return read_byte(text, status, error) &&
           ((*status & CHAN360_BUSY) == 0 ||
            error_set(error, "%02X has busy (10), which only an initial status may", *status));
}

/* Steps */

static bool read_initial(test_step_t *step, char *text, sim_error_t *error)
{
    step->has_initial = strcmp(text, "-") != 0;
    if (!step->has_initial) {
        return true;
    }
    if (!read_byte(text, &step->initial, error)) {
        return false;
    }
    if ((step->initial & CHAN360_BUSY) != 0 && (step->initial & BOTH_ENDS) != 0) {
        return error_set(error, "%02X has busy with the end of an operation that was not started",
                         step->initial);
    }
    return (step->initial & BOTH_ENDS) != CHAN360_DEVICE_END ||
           error_set(error, "%02X has device end (04) before channel end (08)", step->initial);
}

static bool read_ending(test_step_t *step, char *text, sim_error_t *error)
{
    const char *second = cut_at(text, '+');

    if (!read_later_status(text, &step->ending, error)) {
        return false;
    }
    if ((step->ending & CHAN360_CHANNEL_END) == 0) {
        return error_set(error, "%02X lacks channel end (08)", step->ending);
    }
    if (second == NULL) {
        return true;
    }
    if (!read_later_status(second, &step->device_end, error)) {
        return false;
    }
    return ((step->ending & BOTH_ENDS) == CHAN360_CHANNEL_END &&
            (step->device_end & BOTH_ENDS) == CHAN360_DEVICE_END) ||
           error_set(error, "of two, the first has channel end (08) and the second device end "
                            "(04), and neither has both");
}

static bool read_sense(test_step_t *step, char *text, sim_error_t *error)
{
    return read_byte(text, &step->sense, error);
}

static bool read_length(test_step_t *step, char *text, sim_error_t *error)
{
    return read_number(text, CHAN360_MAX_STORAGE, &step->length, error);
}

/* An option is one word, in which nothing has yet looked for the closing quote. */
static bool read_data(test_step_t *step, char *text, sim_error_t *error)
{
    const char *opening = strchr(text, '\'');

    if (strcasecmp(text, "echo") == 0) {
        step->echoes = true;
        return true;
    }
    if (opening != NULL && (opening[1] == '\0' || text[strlen(text) - 1] != '\'')) {
        return error_set(error, "the closing quote is missing from %s", text);
    }
    return byte_string_append(&step->data, text, BYTES_EXACT, error);
}

static bool read_data_delay(test_step_t *step, char *text, sim_error_t *error)
{
    return quantity_parse_time(text, &step->data_delay_ns, error);
}

static bool read_ending_delay(test_step_t *step, char *text, sim_error_t *error)
{
    return quantity_parse_time(text, &step->ending_delay_ns, error);
}

static bool read_device_end_delay(test_step_t *step, char *text, sim_error_t *error)
{
    return quantity_parse_time(text, &step->device_end_delay_ns, error);
}

/* The request takes the place of the initial status or of the ending. */
static bool read_retry(test_step_t *step, char *text, sim_error_t *error)
{
    const char *count = cut_at(text, '@');

    step->asks_retry = count != NULL || strcmp(text, "-") != 0;
    if (!step->asks_retry) {
        return true;
    }
    if (!read_ending(step, text, error)) {
        return false;
    }
    if ((step->ending & ~CHAN360_DEVICE_END) != CHAN360_RETRY_STATUS) {
        return error_set(error, "a request for command retry is 4A or 4E, not %02X", step->ending);
    }
    step->has_initial = count == NULL;
    step->initial = step->ending;
    return count == NULL || read_number(count, CHAN360_MAX_STORAGE, &step->retry_after, error);
}

/* Events */

static bool add_event(test_script_t *script, uint8_t status, const char *time, sim_error_t *error)
{
    test_event_t event = {.status = status};
    size_t place = script->event_count;

    if (!quantity_parse_time(time, &event.time_ns, error)) {
        return false;
    }
    script->event_count++;
    script->events =
        memory_reserve(script->events, &script->event_capacity, script->event_count, sizeof event);
    for (; place > 0 && script->events[place - 1].time_ns > event.time_ns; place--) {
        script->events[place] = script->events[place - 1];
    }
    script->events[place] = event;
    return true;
}

static bool read_attention(test_script_t *script, char *text, sim_error_t *error)
{
    return add_event(script, CHAN360_ATTENTION, text, error);
}

static bool read_unsolicited(test_script_t *script, char *text, sim_error_t *error)
{
    const char *time = cut_at(text, '@');
    uint8_t status = 0;

    if (time == NULL) {
        return error_set(error, "'%s' is not STATUS@TIME, such as 85@100us", text);
    }
    if (!read_later_status(text, &status, error)) {
        return false;
    }
    if (status == 0 || (status & CHAN360_CHANNEL_END) != 0) {
        return error_set(error, "it cannot be 00 or have channel end (08), as %02X does", status);
    }
    if (status == CHAN360_DEVICE_END) {
        return error_set(
            error, "04 alone would be a second device end; a unit that has become ready gives 85");
    }
    return add_event(script, status, time, error);
}

/* Lists */

/* Each value goes to a step, or else makes an event. */
typedef struct {
    const char *name;
    bool (*read_step)(test_step_t *step, char *text, sim_error_t *error);
    bool (*read_event)(test_script_t *script, char *text, sim_error_t *error);
} list_rule_t;

static const list_rule_t RULES[] = {
    {"initial", read_initial, NULL},
    {"ending", read_ending, NULL},
    {"sense", read_sense, NULL},
    {"length", read_length, NULL},
    {"data", read_data, NULL},
    {"delay", read_data_delay, NULL},
    {"end_delay", read_ending_delay, NULL},
    {"device_end", read_device_end_delay, NULL},
    {"retry", read_retry, NULL}, /* after those that it overrides */
    {"attention", NULL, read_attention},
    {"unsolicited", NULL, read_unsolicited},
};

enum {
    RULE_COUNT = sizeof RULES / sizeof *RULES,
};

static size_t count_values(const char *list)
{
    char *copy = memory_printf("%s", list);
    size_t count = 0;

    for (char *rest = copy; rest != NULL; rest = cut_at(rest, ',')) {
        count++;
    }
    free(copy);
    return count;
}

static bool read_value(test_script_t *script, const list_rule_t *rule, size_t index,
                       const char *value, sim_error_t *error)
{
    if (*value == '\0') {
        return error_set(error, "the list has an empty value");
    }
    char *text = memory_printf("%s", value);
    const bool valid = rule->read_step != NULL ? rule->read_step(&script->steps[index], text, error)
                                               : rule->read_event(script, text, error);

    free(text);
    return valid;
}

static bool read_list(test_script_t *script, const list_rule_t *rule, const char *list,
                      sim_error_t *error)
{
    const size_t count = rule->read_step != NULL ? script->step_count : count_values(list);
    char *copy = memory_printf("%s", list);
    char *value = copy;
    bool valid = true;

    for (size_t i = 0; i < count && valid; i++) {
        char *next = cut_at(value, ',');

        valid = read_value(script, rule, i, value, error);
        value = next != NULL ? next : value;
    }
    free(copy);
    return valid || error_set(error, "%s=: %s", rule->name, error->text);
}

static void make_steps(test_script_t *script, const medium_source_t *source)
{
    script->step_count = 1;
    for (size_t i = 0; i < RULE_COUNT; i++) {
        const char *list = device_own_option(source, RULES[i].name);

        if (list != NULL && RULES[i].read_step != NULL && count_values(list) > script->step_count) {
            script->step_count = count_values(list);
        }
    }
    script->steps = memory_new(script->step_count, sizeof(test_step_t));
    for (size_t i = 0; i < script->step_count; i++) {
        script->steps[i] = (test_step_t){
            .ending = BOTH_ENDS,
            .device_end = CHAN360_DEVICE_END,
            .sense = CHAN360_SENSE_EQUIPMENT_CHECK,
            .length = DEFAULT_LENGTH,
            .data_delay_ns = FIRST_BYTE_NS,
            .ending_delay_ns = ENDING_NS,
            .device_end_delay_ns = MOTION_NS,
        };
    }
}

bool test_script_read(test_script_t *script, const medium_source_t *source, sim_error_t *error)
{
    *script = (test_script_t){0};
    make_steps(script, source);
    for (size_t i = 0; i < RULE_COUNT; i++) {
        const char *list = device_own_option(source, RULES[i].name);

        if (list != NULL && !read_list(script, &RULES[i], list, error)) {
            test_script_free(script);
            return false;
        }
    }
    return true;
}

void test_script_free(test_script_t *script)
{
    for (size_t i = 0; i < script->step_count; i++) {
        free(script->steps[i].data.bytes);
        free(script->steps[i].data.mask);
    }
    free(script->steps);
    free(script->events);
    *script = (test_script_t){0};
}
