#include "devices/settings.h"

#include <string.h>
#include <strings.h>

#include "support/quantity.h"
#include "support/suggestion.h"

enum {
    DEFAULT_BYTES_PER_SECOND = 180000,
    QUICKEST_RESPONSE_NS = 100,
    SLOWEST_RESPONSE_NS = 100000,
    EVERY_KIND = 0,
};

typedef struct {
    const char *name;
    const char *values;
    unsigned needs; /* a kind_option_t, or EVERY_KIND */
    bool (*read)(device_settings_t *settings, const scenario_option_t *option, sim_error_t *error);
} option_rule_t;

/* Rounded up, so that a device is never faster than its rate. */
static uint32_t byte_ns_at(uint64_t bytes_per_second)
{
    return (uint32_t)((QUANTITY_NS_PER_S - 1) / bytes_per_second + 1);
}

static bool read_choice(const scenario_option_t *option, const char *yes, const char *no,
                        bool *choice, sim_error_t *error)
{
    *choice = strcasecmp(option->value, yes) == 0;
    if (!*choice && strcasecmp(option->value, no) != 0) {
        return error_set(error, "%s= takes %s or %s, not '%s'", option->name, yes, no,
                         option->value);
    }
    return true;
}

static bool read_rate(device_settings_t *settings, const scenario_option_t *option,
                      sim_error_t *error)
{
    return quantity_parse_rate(option->value, &settings->rate, error);
}

static bool read_response(device_settings_t *settings, const scenario_option_t *option,
                          sim_error_t *error)
{
    uint64_t ns = 0;

    if (!quantity_parse_time(option->value, &ns, error)) {
        return false;
    }
    if (ns < QUICKEST_RESPONSE_NS || ns > SLOWEST_RESPONSE_NS) {
        return error_set(error, "response= takes from 100 ns to 100 us, not %s", option->value);
    }
    settings->lag_ns = (uint32_t)ns - QUICKEST_RESPONSE_NS;
    return true;
}

static bool read_overrun(device_settings_t *settings, const scenario_option_t *option,
                         sim_error_t *error)
{
    settings->waits_in_byte_mode = false;
    return read_choice(option, "on", "off", &settings->overruns, error);
}

static bool read_busy(device_settings_t *settings, const scenario_option_t *option,
                      sim_error_t *error)
{
    return read_choice(option, "control", "device", &settings->short_busy, error);
}

static bool read_mode(device_settings_t *settings, const scenario_option_t *option,
                      sim_error_t *error)
{
    return read_choice(option, "byte", "burst", &settings->multiplexes, error);
}

static bool read_width(device_settings_t *settings, const scenario_option_t *option,
                       sim_error_t *error)
{
    return read_choice(option, "2", "1", &settings->is_wide, error);
}

static bool read_save(device_settings_t *settings, const scenario_option_t *option,
                      sim_error_t *error)
{
    if (settings->save_name != NULL) {
        return error_set(error, "a device writes one file, not both %s and %s", settings->save_name,
                         option->value);
    }
    settings->save_name = option->value;
    return option->value[0] != '\0' || error_set(error, "save= takes the name of a file");
}

static bool read_format(device_settings_t *settings, const scenario_option_t *option,
                        sim_error_t *error)
{
    bool ebcdic = false;
    bool valid = read_choice(option, "ebcdic", "text", &ebcdic, error);

    settings->source.format = ebcdic ? DECK_EBCDIC : DECK_TEXT;
    return valid;
}

static const option_rule_t RULES[] = {
    {"rate", "RATE", EVERY_KIND, read_rate},
    {"overrun", "on|off", EVERY_KIND, read_overrun},
    {"busy", "device|control", EVERY_KIND, read_busy},
    {"response", "TIME", EVERY_KIND, read_response},
    {"save", "FILE", OPTION_SAVE, read_save},
    {"format", "ebcdic|text", OPTION_FORMAT, read_format},
    {"mode", "burst|byte", OPTION_MODE, read_mode},
    {"width", "1|2", OPTION_WIDTH, read_width},
};

enum {
    RULE_COUNT = sizeof RULES / sizeof *RULES,
};

static bool applies(const option_rule_t *rule, const device_kind_t *kind)
{
    return (kind->options & rule->needs) == rule->needs;
}

static bool unknown_option(const device_kind_t *kind, const char *name, sim_error_t *error)
{
    suggestion_t suggestion = suggestion_for(name, strlen(name));

    error_set(error, "a %s has no option '%s'; it takes", kind->name, name);
    for (size_t i = 0; i < RULE_COUNT; i++) {
        if (applies(&RULES[i], kind)) {
            error_set(error, "%s %s=%s", error->text, RULES[i].name, RULES[i].values);
            suggestion_offer(&suggestion, RULES[i].name);
        }
    }
    for (const own_option_t *own = kind->own_options; own != NULL && own->name != NULL; own++) {
        error_set(error, "%s %s=%s", error->text, own->name, own->values);
        suggestion_offer(&suggestion, own->name);
    }
    return suggestion_tell(&suggestion, error);
}

static bool read_option(device_settings_t *settings, const device_kind_t *kind,
                        const scenario_option_t *option, sim_error_t *error)
{
    for (size_t i = 0; i < RULE_COUNT; i++) {
        if (applies(&RULES[i], kind) && strcmp(RULES[i].name, option->name) == 0) {
            return RULES[i].read(settings, option, error);
        }
    }
    for (const own_option_t *own = kind->own_options; own != NULL && own->name != NULL; own++) {
        if (strcmp(own->name, option->name) == 0) {
            return true;
        }
    }
    return unknown_option(kind, option->name, error);
}

bool device_settings_read(device_settings_t *settings, const device_kind_t *kind,
                          const scenario_device_t *declaration, bool real_timers,
                          sim_error_t *error)
{
    *settings = (device_settings_t){
        .source = {declaration->path, DECK_BY_CONTENT, real_timers, declaration},
        .overruns = real_timers,
        .waits_in_byte_mode = kind->suppressible,
        .multiplexes = kind->multiplexes,
    };
    for (size_t i = 0; i < declaration->option_count; i++) {
        if (!read_option(settings, kind, &declaration->options[i], error)) {
            return false;
        }
    }
    return true;
}

uint32_t device_settings_byte_ns(const device_settings_t *settings, const device_kind_t *kind,
                                 const void *state)
{
    if (settings->rate != 0) {
        return byte_ns_at(settings->rate);
    }
    if (settings->source.real_timers && kind->real_rate != NULL) {
        return byte_ns_at(kind->real_rate(state));
    }
    return byte_ns_at(DEFAULT_BYTES_PER_SECOND);
}

const char *device_own_option(const medium_source_t *source, const char *name)
{
    const scenario_device_t *declaration = source->declaration;

    for (size_t i = 0; i < declaration->option_count; i++) {
        if (strcmp(declaration->options[i].name, name) == 0) {
            return declaration->options[i].value;
        }
    }
    return NULL;
}
