/* The machine of a random scenario: its channels, storage and units. */
#include "random/generator.h"

#include <string.h>

#include "random/draft.h"

enum {
    LARGEST_KEY = 0xF,
    BACKGROUND = 0xEE,
    SELECTOR_UNITS = 3,
    UNIT_SPACING = 0x50, /* each of them has its address in a span of its own */

    /* A distant origin puts a multiple of such a power of two amid the first channel's data. */
    LEAST_CARRY_BIT = 14,
    MOST_CARRY_BIT = 23,

    /* Chances, in percent */
    TWO_CHANNELS = 10,
    HOSTILE = 45,
    LONG = 2,
    DISTANT = 5,
    KEYED = 45,
    FOREIGN_BLOCK = 15,
    FETCH_PROTECTED = 50,
    IDA = 40,
    CABLE = 40,
    LOGS_OUT = 50,
    TAPE = 20,
    ATTENTION = 15,
    SLOW_UNIT = 35,
    UNSOLICITED = 15,
};

static const weighted_t FEATURES[] = {
    {"", 70}, {" storage=85", 10}, {" storage=91", 10}, {" priority", 8}, {" meter", 2}, {NULL, 0},
};

static const struct {
    const char *word;
    chan360_feature_t feature;
} NEEDS[] = {
    {" storage=85", CHAN360_HAS_STORAGE_MODELS},
    {" storage=91", CHAN360_HAS_STORAGE_MODELS},
    {" priority", CHAN360_HAS_HIGH_SPEED_PRIORITY},
    {" meter", CHAN360_HAS_METERING},
};

static const char *const DEVICES[] = {
    [DRAFT_TEST_UNIT] = "test",
    [DRAFT_TAPE] = "tape scratch",
    [DRAFT_PRINTER] = "printer",
};

static const char LOG_SWITCH[] = "panel.log_on_machine_check";

static const weighted_t BEHAVIOURS[] = {
    {"", 55},  {" overrun=on", 20}, {" busy=control", 20}, {" overrun=on busy=control", 5},
    {NULL, 0},
};

static const weighted_t INITIAL_STATUSES[] = {
    {"-", 90}, {"00", 3}, {"02", 2}, {"08", 2}, {"0C", 2}, {"10", 1}, {NULL, 0},
};

static const weighted_t ENDING_STATUSES[] = {
    {"0C", 70}, {"08+04", 14}, {"4C", 4},    {"08+44", 3}, {"0D", 2},
    {"0E", 2},  {"08+06", 2},  {"0A+04", 1}, {"8C", 1},    {NULL, 0},
};

static const weighted_t UNSOLICITED_STATUSES[] = {{"80", 2}, {"85", 2}, {NULL, 0}};

static const weighted_span_t UNITS[] = {{1, 1, 50}, {2, SELECTOR_UNITS, 50}, {0, 0, 0}};

/* In thousands of bytes a second */
static const weighted_span_t RATES[] = {
    {150, 300, 25}, {300, 900, 35}, {900, 1300, 25}, {1300, 5000, 15}, {0, 0, 0},
};
static const weighted_span_t MULTIPLEXER_RATES[] = {
    {25, 110, 35},
    {110, 300, 40},
    {300, 2000, 25},
    {0, 0, 0},
};
static const weighted_span_t LONG_RATES[] = {{900, 3000, 1}, {0, 0, 0}};

/* In nanoseconds */
static const weighted_span_t CYCLES[] = {
    {750, 750, 45},
    {400, 1500, 40},
    {1500, 8000, 15},
    {0, 0, 0},
};
static const weighted_span_t RESPONSES[] = {{100, 400, 70}, {400, 1500, 30}, {0, 0, 0}};
static const weighted_span_t DELAYS[] = {{1, 1500, 50}, {1500, 12000, 50}, {0, 0, 0}};
static const weighted_span_t LATE_DELAYS[] = {{1, 10000, 50}, {10000, 150000, 50}, {0, 0, 0}};
static const weighted_span_t UNSOLICITED_TIMES[] = {{1, 600000, 1}, {0, 0, 0}};

bool draft_has(const draft_t *draft, chan360_feature_t feature)
{
    return (draft->kind->features & feature) != 0;
}

uint32_t draft_data_area(draft_t *draft)
{
    draft->storage_size += DRAFT_DATA_SIZE;
    return draft->storage_size - DRAFT_DATA_SIZE;
}

static void plan_selector(draft_t *draft, draft_channel_t *channel)
{
    dice_t *dice = &draft->dice;
    const uint32_t data_area = draft_data_area(draft);

    channel->unit_count = dice_number(dice, UNITS);
    for (unsigned i = 0; i < channel->unit_count; i++) {
        const unsigned first = (SELECTOR_UNITS - 1 - i) * UNIT_SPACING;
        draft_unit_t *unit = &channel->units[i];

        unit->address = (uint8_t)dice_between(dice, first, first + UNIT_SPACING - 3);
        unit->device = !draft->is_long && dice_percent(dice, TAPE) ? DRAFT_TAPE : DRAFT_TEST_UNIT;
        unit->data_area = data_area;
    }
}

static void plan_channel(draft_t *draft, draft_channel_t *channel, unsigned index)
{
    dice_t *dice = &draft->dice;
    const unsigned span = CHAN360_MAX_CHANNELS / draft->channel_count;

    channel->number = (uint8_t)dice_between(dice, index * span, (index + 1) * span - 1);
    channel->has_ida = dice_percent(dice, IDA) && draft_has(draft, CHAN360_HAS_INDIRECT_ADDRESSING);
    if (draft->kind->is_multiplexer) {
        draft_multiplexer(draft, channel);
    } else {
        plan_selector(draft, channel);
    }
}

static uint32_t distant_origin(draft_t *draft)
{
    dice_t *dice = &draft->dice;
    const uint32_t areas = DRAFT_MAX_CHANNELS * (draft->kind->is_multiplexer ? DRAFT_MAX_UNITS : 1);
    const uint32_t bit = dice_between(dice, LEAST_CARRY_BIT, MOST_CARRY_BIT);
    const uint32_t multiple = dice_between(dice, 1, ((uint32_t)CHAN360_MAX_STORAGE >> bit) - 1);
    const uint32_t most = CHAN360_MAX_STORAGE - (areas << LEAST_CARRY_BIT);
    const uint32_t carry = multiple << bit < most ? multiple << bit : most;

    return carry - DRAFT_DATA_AREA - DRAFT_DATA_SIZE / 2;
}

static void plan_machine(draft_t *draft)
{
    dice_t *dice = &draft->dice;

    draft->channel_count = dice_percent(dice, TWO_CHANNELS) ? DRAFT_MAX_CHANNELS : 1;
    draft->is_hostile = dice_percent(dice, HOSTILE);
    draft->is_long = dice_percent(dice, LONG);
    draft->key = dice_percent(dice, KEYED) ? (uint8_t)dice_between(dice, 1, LARGEST_KEY) : 0;
    draft->origin = dice_percent(dice, DISTANT) ? distant_origin(draft) : 0;
    draft->storage_size = draft->origin + DRAFT_DATA_AREA;
    draft->next_ccw = draft->origin + DRAFT_CCW_AREA;
    draft->next_idaw = draft->origin + DRAFT_LIST_AREA;
    draft->latest_data = draft->origin + DRAFT_DATA_AREA;
    for (unsigned i = 0; i < draft->channel_count; i++) {
        plan_channel(draft, &draft->channels[i], i);
    }
}

static void add_list(draft_t *draft, listing_t *listing, const char *name, const weighted_t *words,
                     unsigned count)
{
    for (unsigned i = 0; i < count; i++) {
        listing_extend(listing, "%s%s", i == 0 ? name : ",", dice_word(&draft->dice, words));
    }
}

static void add_script(draft_t *draft, listing_t *listing, const draft_unit_t *unit)
{
    enum {
        PATTERN_BYTES = 13
    }; /* of data; no multiple of it is a multiple of 8 that matters */
    dice_t *dice = &draft->dice;

    for (unsigned i = 0; i < unit->commands; i++) {
        listing_extend(listing, "%s%X", i == 0 ? " length=" : ",", unit->lengths[i]);
    }
    add_list(draft, listing, " initial=", INITIAL_STATUSES, unit->commands);
    add_list(draft, listing, " ending=", ENDING_STATUSES, unit->commands);
    for (unsigned i = 0; i < PATTERN_BYTES; i++) {
        listing_extend(listing, "%s%02X", i == 0 ? " data=" : "", dice_between(dice, 0, UINT8_MAX));
    }
    listing_extend(listing, " delay=%uns", dice_number(dice, DELAYS));
    listing_extend(listing, " end_delay=%uns", dice_number(dice, DELAYS));
    listing_extend(listing, " device_end=%uns", dice_number(dice, LATE_DELAYS));
    if (dice_percent(dice, ATTENTION)) {
        listing_extend(listing, " attention=%uns", dice_number(dice, LATE_DELAYS));
    }
    if (draft->kind->is_multiplexer && dice_percent(dice, UNSOLICITED)) {
        listing_extend(listing, " unsolicited=%s", dice_word(dice, UNSOLICITED_STATUSES));
        listing_extend(listing, "@%uns", dice_number(dice, UNSOLICITED_TIMES));
    }
    if (unit->has_byte_mode) {
        listing_extend(listing, " mode=byte");
    }
}

static void declare_unit(draft_t *draft, listing_t *listing, const draft_channel_t *channel,
                         const draft_unit_t *unit)
{
    dice_t *dice = &draft->dice;
    const weighted_span_t *rates = draft->kind->is_multiplexer ? MULTIPLEXER_RATES : RATES;

    listing_add(listing, "device %X%02X %s", channel->number, unit->address, DEVICES[unit->device]);
    listing_extend(listing, " rate=%uKB/s", dice_number(dice, draft->is_long ? LONG_RATES : rates));
    listing_extend(listing, "%s", dice_word(dice, BEHAVIOURS));
    if (!draft->is_long && dice_percent(dice, SLOW_UNIT)) {
        listing_extend(listing, " response=%uns", dice_number(dice, RESPONSES));
    }
    if (unit->device == DRAFT_TEST_UNIT) {
        add_script(draft, listing, unit);
    }
}

static const char *choose_feature(draft_t *draft)
{
    const char *word = dice_word(&draft->dice, FEATURES);

    for (size_t i = 0; i < sizeof NEEDS / sizeof NEEDS[0]; i++) {
        if (strcmp(word, NEEDS[i].word) == 0 && draft_has(draft, NEEDS[i].feature)) {
            return word;
        }
    }
    return "";
}

static void declare_channel(draft_t *draft, listing_t *listing, const draft_channel_t *channel)
{
    dice_t *dice = &draft->dice;

    listing_add(listing, "channel %X %s%s%s", channel->number, draft->kind->name,
                channel->has_ida ? " ida" : "", choose_feature(draft));
    if (draft_has(draft, CHAN360_HAS_SELECTOR_SUBCHANNELS)) {
        listing_extend(listing, " subchannels=%u", channel->selector_subchannels);
    }
    if (!draft->is_long && dice_percent(dice, CABLE)) {
        listing_extend(listing, " cable=%uns", dice_between(dice, 1, CHAN360_LONGEST_CABLE_NS));
    }
    for (unsigned i = 0; i < channel->unit_count; i++) {
        declare_unit(draft, listing, channel, &channel->units[i]);
    }
    if (dice_percent(dice, LOGS_OUT) && chan360_find_signal(draft->kind, LOG_SWITCH) != NULL) {
        listing_add(listing, "set %X %s on", channel->number, LOG_SWITCH);
    }
}

/* Most blocks have the programs' key. */
static void add_keys(draft_t *draft, listing_t *listing)
{
    dice_t *dice = &draft->dice;

    for (uint32_t block = draft->origin; block < draft->storage_size; block += CHAN360_KEY_BLOCK) {
        const bool is_foreign = dice_percent(dice, FOREIGN_BLOCK);
        const uint32_t key = is_foreign ? dice_between(dice, 0, LARGEST_KEY) : draft->key;

        listing_add(listing, "key %X %X%s", block, key,
                    dice_percent(dice, FETCH_PROTECTED) ? " fetch" : "");
    }
}

listing_t generate_scenario(uint64_t seed, const chan360_channel_kind_t *kind)
{
    draft_t draft = {.dice = {seed}, .kind = kind};
    listing_t listing = {0};

    /* The programs come first, since the units' scripts are made to fit them. */
    plan_machine(&draft);
    draft_actions(&draft);

    listing_add(&listing, "storage %X cycle=%uns", draft.storage_size,
                dice_number(&draft.dice, CYCLES));
    for (unsigned i = 0; i < draft.channel_count; i++) {
        declare_channel(&draft, &listing, &draft.channels[i]);
    }
    if (draft.key != 0) {
        add_keys(&draft, &listing);
    }
    listing_add(&listing, "fill %X %X %02X", draft.origin + DRAFT_DATA_AREA,
                draft.storage_size - draft.origin - DRAFT_DATA_AREA, (unsigned)BACKGROUND);
    listing_add_lines(&listing, &draft.storage, 0, draft.storage.count);
    listing_add_lines(&listing, &draft.actions, 0, draft.actions.count);
    listing_free(&draft.storage);
    listing_free(&draft.actions);
    return listing;
}
