#include "scenario/setting.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "scenario/statements.h"
#include "support/memory.h"

#define CHANNEL_PREFIX "ch"

/* Those that take a value. */
static const char *const CHANNEL_OPTIONS[] = {"cable", "timing", "timers", "storage",
                                              "subchannels"};

static bool parse_channel_name(setting_t *setting, const char *digit, sim_error_t *error)
{
    uint64_t number = 0;

    if (!number_parse(digit, &number) || number >= CHAN360_MAX_CHANNELS) {
        return error_set(error, "the channels are ch0 to chF");
    }
    setting->owner = SETTING_OF_CHANNEL;
    setting->channel = (uint8_t)number;
    for (size_t i = 0; i < sizeof CHANNEL_OPTIONS / sizeof CHANNEL_OPTIONS[0]; i++) {
        if (strcmp(setting->option, CHANNEL_OPTIONS[i]) == 0) {
            return true;
        }
    }
    return error_set(
        error, "of a channel, only cable, timing, timers, storage and subchannels can be set");
}

static bool parse_owner(setting_t *setting, const char *owner, sim_error_t *error)
{
    uint64_t address = 0;

    if (strcmp(owner, "storage") == 0) {
        setting->owner = SETTING_OF_STORAGE;
        return strcmp(setting->option, "cycle") == 0 ||
               error_set(error, "of storage, only cycle can be set");
    }
    if (strncmp(owner, CHANNEL_PREFIX, strlen(CHANNEL_PREFIX)) == 0) {
        return parse_channel_name(setting, owner + strlen(CHANNEL_PREFIX), error);
    }
    if (!number_parse(owner, &address) || address >> CHAR_BIT >= CHAN360_MAX_CHANNELS) {
        return error_set(error, "'%s' is not an I/O address such as 180, chN or storage", owner);
    }
    setting->owner = SETTING_OF_DEVICE;
    setting->channel = (uint8_t)(address >> CHAR_BIT);
    setting->unit = (uint8_t)address;
    return true;
}

bool setting_parse(setting_t *setting, const char *name, sim_error_t *error)
{
    const char *dot = strchr(name, '.');

    *setting = (setting_t){0};
    if (dot == NULL || dot[1] == '\0') {
        return error_set(error, "a name is ADDR.OPTION, chN.OPTION or storage.cycle");
    }

    char *owner = words_lower_case_copy(name, (size_t)(dot - name));
    setting->option = words_lower_case_copy(dot + 1, strlen(dot + 1));

    const bool valid = parse_owner(setting, owner, error);
    free(owner);
    return valid;
}

bool setting_equal(const setting_t *one, const setting_t *other)
{
    return one->owner == other->owner && one->channel == other->channel &&
           one->unit == other->unit && strcmp(one->option, other->option) == 0;
}

static void put_option(scenario_device_t *device, const char *name, const char *value)
{
    size_t capacity = device->option_count;

    for (size_t i = 0; i < device->option_count; i++) {
        if (strcmp(device->options[i].name, name) == 0) {
            free(device->options[i].value);
            device->options[i].value = memory_printf("%s", value);
            return;
        }
    }
    device->options = memory_reserve(device->options, &capacity, device->option_count + 1,
                                     sizeof *device->options);
    device->options[device->option_count++] = (scenario_option_t){
        .name = memory_printf("%s", name),
        .value = memory_printf("%s", value),
    };
}

static bool apply_to_device(const setting_t *setting, const char *value, scenario_t *scenario,
                            sim_error_t *error)
{
    for (size_t i = 0; i < scenario->device_count; i++) {
        scenario_device_t *device = &scenario->devices[i];

        if (device->channel == setting->channel && device->unit == setting->unit) {
            put_option(device, setting->option, value);
            return true;
        }
    }
    return error_set(error, "%s declares no device %X%02X", scenario->path, setting->channel,
                     setting->unit);
}

static bool apply_to_channel(const setting_t *setting, parser_t *parser)
{
    scenario_channel_t *channel = &parser->scenario->channels[setting->channel];

    if (channel->line == 0) {
        return error_set(parser->error, "%s declares no channel %X", parser->scenario->path,
                         setting->channel);
    }
    return parse_channel_options(parser, channel);
}

bool setting_apply(const setting_t *setting, const char *value, scenario_t *scenario,
                   sim_error_t *error)
{
    if (setting->owner == SETTING_OF_DEVICE) {
        return apply_to_device(setting, value, scenario, error);
    }

    char *word = memory_printf("%s=%s", setting->option, value);
    const char *items[] = {word};
    parser_t parser = {.scenario = scenario, .error = error, .words = {.items = items, .count = 1}};
    const bool valid = setting->owner == SETTING_OF_CHANNEL ? apply_to_channel(setting, &parser)
                                                            : parse_storage_options(&parser);

    free(word);
    return valid;
}

void setting_free(setting_t *setting)
{
    free(setting->option);
    setting->option = NULL;
}
