/* channel, storage and device. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "chan360/computer.h"
#include "scenario/statements.h"
#include "support/memory.h"
#include "support/quantity.h"
#include "support/suggestion.h"

enum {
    MIN_STORAGE = CHAN360_CAW_ADDRESS + CHAN360_DOUBLEWORD,
    MAX_CYCLE_NS = QUANTITY_NS_PER_MS,
    MAX_SUBCHANNELS = CHAN360_MAX_INTERFACES - 1,
    MAX_POOL_GROUPS = (UINT8_MAX + 1) / CHAN360_POOL_GROUP,
};

/* The length of NAME if the word is NAME=VALUE, otherwise zero. */
static size_t option_name_length(const char *word)
{
    size_t length = 0;

    while (isalpha((unsigned char)word[length]) || word[length] == '_') {
        length++;
    }
    return word[length] == '=' ? length : 0;
}

/* Refuses the next word if an earlier word of the line set the same option. */
static bool check_not_repeated(parser_t *parser, const char *word)
{
    size_t length = option_name_length(word);

    for (size_t i = 0; length > 0 && i < parser->next_word; i++) {
        if (strncasecmp(parser->words.items[i], word, length + strlen("=")) == 0) {
            return error_set(parser->error, "the option %.*s= is given twice", (int)length, word);
        }
    }
    return true;
}

/* Takes the next word and returns its VALUE, if it begins with this NAME=. */
static const char *accept_option(parser_t *parser, const char *name)
{
    const char *word = parser_peek(parser);

    if (word == NULL || strncasecmp(word, name, strlen(name)) != 0) {
        return NULL;
    }
    parser->next_word++;
    return word + strlen(name);
}

static bool parse_cable(parser_t *parser, scenario_channel_t *channel, const char *value)
{
    uint64_t ns = 0;

    if (!quantity_parse_time(value, &ns, parser->error)) {
        return false;
    }
    channel->cable_ns = (uint32_t)ns;
    return ns <= CHAN360_LONGEST_CABLE_NS ||
           error_set(parser->error, "a cable may take at most %d ns", CHAN360_LONGEST_CABLE_NS);
}

static bool has_feature(const scenario_channel_t *channel, chan360_feature_t feature)
{
    const chan360_channel_kind_t *kind = chan360_find_kind(channel->model);

    return kind != NULL && (kind->features & feature) != 0;
}

/* A selector channel's one subchannel is not from the pool. */
static bool draws_on_pool(const scenario_channel_t *channel)
{
    return has_feature(channel, CHAN360_HAS_SUBCHANNEL_POOL) &&
           chan360_find_kind(channel->model)->type != CHAN360_SELECTOR;
}

static bool parse_pool_share(parser_t *parser, scenario_channel_t *channel, const char *value)
{
    static const struct {
        const char *word;
        uint8_t groups;
    } SHARES[] = {{"64", 1}, {"128", 2}, {"256", MAX_POOL_GROUPS}};

    if (!draws_on_pool(channel)) {
        return error_set(parser->error,
                         "the %s has one subchannel, and no option subchannels=", channel->model);
    }
    for (size_t i = 0; i < sizeof SHARES / sizeof SHARES[0]; i++) {
        if (strcmp(value, SHARES[i].word) == 0) {
            channel->jumpers.pool_groups = SHARES[i].groups;
            return true;
        }
    }
    return error_set(parser->error, "subchannels= takes 64, 128 or 256 on the %s, not '%s'",
                     channel->model, value);
}

static bool check_sharing(parser_t *parser, const scenario_channel_t *channel)
{
    if (!channel->jumpers.shared_subchannels || chan360_find_kind(channel->model) == NULL) {
        return true;
    }
    if (!draws_on_pool(channel)) {
        return error_set(parser->error, "the %s has no option shared", channel->model);
    }
    return channel->jumpers.pool_groups != MAX_POOL_GROUPS ||
           error_set(parser->error, "with 256 subchannels every unit has its own; the option "
                                    "shared needs subchannels=64 or subchannels=128");
}

static bool parse_subchannels(parser_t *parser, scenario_channel_t *channel, const char *value)
{
    uint64_t count = 0;

    if (has_feature(channel, CHAN360_HAS_SUBCHANNEL_POOL)) {
        return parse_pool_share(parser, channel, value);
    }
    if (!parser_require_feature(parser, channel, CHAN360_HAS_SELECTOR_SUBCHANNELS,
                                "option subchannels=")) {
        return false;
    }
    if (!number_parse(value, &count) || count > MAX_SUBCHANNELS) {
        return error_set(parser->error, "subchannels= takes 0 to %d, not '%s'", MAX_SUBCHANNELS,
                         value);
    }
    channel->jumpers.selector_subchannels = (uint8_t)count;
    return true;
}

static bool parse_storage_model(parser_t *parser, chan360_jumpers_t *jumpers,
                                suggestion_t *suggestion)
{
    static const char *const MODELS[] = {
        [CHAN360_MODEL_65] = "storage=65",
        [CHAN360_MODEL_85] = "storage=85",
        [CHAN360_MODEL_91] = "storage=91",
    };

    for (size_t model = 0; model < sizeof MODELS / sizeof MODELS[0]; model++) {
        if (parser_accept(parser, MODELS[model])) {
            jumpers->storage_model = (chan360_storage_model_t)model;
            return true;
        }
        suggestion_offer(suggestion, MODELS[model]);
    }
    return false;
}

/* `whole` has been offered the options that have a choice of values, or none. */
static bool unknown_channel_option(const suggestion_t *whole, sim_error_t *error)
{
    suggestion_t name = suggestion_for(whole->word, strcspn(whole->word, "="));

    suggestion_offer(&name, "cable=");
    suggestion_offer(&name, "subchannels=");
    error_set(error,
              "unknown channel option '%s'; the options are timers=real|short, "
              "timing=manual|standard, cable=TIME, storage=65|85|91, subchannels=COUNT, "
              "shared, two-byte, ida, prefix, priority, flt and meter",
              whole->word);
    return suggestion_tell(whole->best != NULL ? whole : &name, error);
}

static bool parse_channel_option(parser_t *parser, scenario_channel_t *channel, const char *word)
{
    chan360_jumpers_t *jumpers = &channel->jumpers;
    const char *cable = accept_option(parser, "cable=");
    const struct {
        const char *word;
        bool *jumper;
        bool on;
    } options[] = {
        {"timers=real", &jumpers->real_timers, true},
        {"timers=short", &jumpers->real_timers, false},
        {"timing=manual", &jumpers->manual_timing, true},
        {"timing=standard", &jumpers->manual_timing, false},
        {"ida", &jumpers->indirect_addressing, true},
        {"prefix", &jumpers->prefixing, true},
        {"priority", &jumpers->high_speed_priority, true},
        {"flt", &jumpers->fault_locating, true},
        {"meter", &jumpers->metering, true},
        {"shared", &jumpers->shared_subchannels, true},
        {"two-byte", &jumpers->two_byte_interface, true},
    };

    if (cable != NULL) {
        return parse_cable(parser, channel, cable);
    }

    const char *subchannels = accept_option(parser, "subchannels=");
    if (subchannels != NULL) {
        return parse_subchannels(parser, channel, subchannels);
    }

    suggestion_t suggestion = suggestion_for(word, strlen(word));
    for (size_t i = 0; i < sizeof options / sizeof options[0]; i++) {
        if (parser_accept(parser, options[i].word)) {
            *options[i].jumper = options[i].on;
            return true;
        }
        suggestion_offer(&suggestion, options[i].word);
    }
    return parse_storage_model(parser, jumpers, &suggestion) ||
           unknown_channel_option(&suggestion, parser->error);
}

/* An option that only says what every channel does, such as timing=standard, needs no feature. */
static bool check_features(parser_t *parser, const scenario_channel_t *channel)
{
    const chan360_jumpers_t *jumpers = &channel->jumpers;
    const struct {
        bool wanted;
        chan360_feature_t feature;
        const char *name;
    } needs[] = {
        {jumpers->manual_timing, CHAN360_HAS_MANUAL_TIMING, "option timing=manual"},
        {jumpers->indirect_addressing &&
             !has_feature(channel, CHAN360_HAS_STANDARD_INDIRECT_ADDRESSING),
         CHAN360_HAS_INDIRECT_ADDRESSING, "option ida"},
        {jumpers->prefixing, CHAN360_HAS_PREFIXING, "option prefix"},
        {jumpers->prefixing && jumpers->indirect_addressing,
         CHAN360_HAS_PREFIXING_WITH_INDIRECT_ADDRESSING, "option prefix together with ida"},
        {jumpers->high_speed_priority, CHAN360_HAS_HIGH_SPEED_PRIORITY, "option priority"},
        {jumpers->fault_locating, CHAN360_HAS_FAULT_LOCATING, "option flt"},
        {jumpers->metering, CHAN360_HAS_METERING, "option meter"},
        {jumpers->two_byte_interface, CHAN360_HAS_BUS_EXTENSION, "option two-byte"},
        {jumpers->storage_model != CHAN360_MODEL_65, CHAN360_HAS_STORAGE_MODELS,
         "option storage=85 or storage=91"},
    };

    for (size_t i = 0; i < sizeof needs / sizeof needs[0]; i++) {
        if (needs[i].wanted &&
            !parser_require_feature(parser, channel, needs[i].feature, needs[i].name)) {
            return false;
        }
    }
    return true;
}

bool parse_channel_options(parser_t *parser, scenario_channel_t *channel)
{
    for (const char *word = parser_peek(parser); word != NULL; word = parser_peek(parser)) {
        if (!check_not_repeated(parser, word) || !parse_channel_option(parser, channel, word)) {
            return false;
        }
    }
    if (!check_features(parser, channel) || !check_sharing(parser, channel)) {
        return false;
    }
    if (channel->jumpers.fault_locating && channel->jumpers.storage_model == CHAN360_MODEL_85) {
        return error_set(parser->error, "a channel for the Model 85 cannot have the option flt");
    }
    return true;
}

bool parse_channel(parser_t *parser)
{
    uint8_t number = 0;

    if (!parser_channel(parser, &number)) {
        return false;
    }
    scenario_channel_t *channel = &parser->scenario->channels[number];
    if (channel->line != 0) {
        return error_set(parser->error, "channel %X is already declared on line %u", number,
                         channel->line);
    }
    const char *model = parser_word(parser, "MODEL");
    if (model == NULL) {
        return false;
    }

    channel->line = parser->line;
    channel->model = words_lower_case_copy(model, strlen(model));

    const chan360_channel_kind_t *kind = chan360_find_kind(channel->model);
    if (kind != NULL) {
        channel->jumpers = chan360_usual_jumpers(kind);
    }
    return parse_channel_options(parser, channel);
}

bool parse_storage_options(parser_t *parser)
{
    const char *value = accept_option(parser, "cycle=");
    uint64_t ns = 0;

    if (value == NULL) {
        return true;
    }
    if (!quantity_parse_time(value, &ns, parser->error)) {
        return false;
    }
    if (ns == 0 || ns > MAX_CYCLE_NS) {
        return error_set(parser->error, "a storage cycle must take from 1 ns to 1 ms");
    }
    parser->scenario->storage_cycle_ns = (uint32_t)ns;
    return true;
}

bool parse_storage(parser_t *parser)
{
    uint32_t size = 0;

    if (parser->storage_line != 0) {
        return error_set(parser->error, "storage is already declared on line %u",
                         parser->storage_line);
    }
    if (!parser_number(parser, "SIZE", CHAN360_MAX_STORAGE, &size)) {
        return false;
    }
    if (size < MIN_STORAGE || size % CHAN360_DOUBLEWORD != 0) {
        return error_set(parser->error,
                         "SIZE is %X, but must be a multiple of %d and at least %X, to hold the "
                         "CSW and the CAW",
                         size, CHAN360_DOUBLEWORD, (unsigned)MIN_STORAGE);
    }
    parser->storage_line = parser->line;
    parser->scenario->storage_size = size;
    return parse_storage_options(parser);
}

static bool check_address_is_free(parser_t *parser, uint8_t channel, uint8_t unit)
{
    const scenario_t *scenario = parser->scenario;

    for (size_t i = 0; i < scenario->device_count; i++) {
        const scenario_device_t *other = &scenario->devices[i];

        if (other->channel == channel && other->unit == unit) {
            return error_set(parser->error, "device %X%02X is already declared on line %u", channel,
                             unit, other->line);
        }
    }
    return true;
}

static scenario_device_t *add_device(parser_t *parser, uint8_t channel, uint8_t unit,
                                     const char *kind)
{
    scenario_t *scenario = parser->scenario;

    scenario->devices = memory_reserve(scenario->devices, &parser->device_capacity,
                                       scenario->device_count + 1, sizeof(scenario_device_t));
    scenario_device_t *device = &scenario->devices[scenario->device_count++];
    *device = (scenario_device_t){
        .line = parser->line,
        .channel = channel,
        .unit = unit,
        .kind = words_lower_case_copy(kind, strlen(kind)),
        .options = memory_new(parser->words.count, sizeof(scenario_option_t)),
    };
    return device;
}

static bool parse_device_option(parser_t *parser, scenario_device_t *device, const char *word)
{
    size_t length = option_name_length(word);
    const char *value = word + length + strlen("=");

    if (!check_not_repeated(parser, word)) {
        return false;
    }
    if (*value == '\0') {
        return error_set(parser->error, "the option %s needs a value, with no blank before it",
                         word);
    }
    parser->next_word++;
    device->options[device->option_count++] = (scenario_option_t){
        .name = words_lower_case_copy(word, length),
        .value = memory_printf("%s", value),
    };
    return true;
}

static bool parse_medium(parser_t *parser, scenario_device_t *device, const char *word)
{
    if (device->scratch || device->path != NULL) {
        return error_set(parser->error,
                         "unexpected '%s': a device takes one file (in double quotes if its name "
                         "has blanks), and options as NAME=VALUE",
                         word);
    }
    if (parser_accept(parser, "scratch")) {
        device->scratch = true;
        return true;
    }
    if (parser_word(parser, "FILE") == NULL) {
        return false;
    }
    if (strcmp(device->kind, "printer") == 0) { /* its file is an output */
        device->options[device->option_count++] =
            (scenario_option_t){memory_printf("save"), memory_printf("%s", word)};
        return true;
    }
    device->path = memory_printf("%s", parser_add_input(parser, word));
    return true;
}

bool parse_device(parser_t *parser)
{
    uint8_t channel = 0;
    uint8_t unit = 0;

    if (!parser_io_address(parser, &channel, &unit) || !parser_require_channel(parser, channel) ||
        !check_address_is_free(parser, channel, unit)) {
        return false;
    }
    const char *kind = parser_word(parser, "KIND");
    if (kind == NULL) {
        return false;
    }

    scenario_device_t *device = add_device(parser, channel, unit, kind);
    for (const char *word = parser_peek(parser); word != NULL; word = parser_peek(parser)) {
        bool valid = option_name_length(word) > 0 ? parse_device_option(parser, device, word)
                                                  : parse_medium(parser, device, word);
        if (!valid) {
            return false;
        }
    }
    return true;
}
