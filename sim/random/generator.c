/* The machine of a random scenario: its channels, storage and units. */
#include "random/generator.h"

#include <string.h>

#include "random/draft.h"

enum {
    STANDALONE_CHANNELS = 2, /* at most */
    LARGEST_KEY = 0xF,
    BACKGROUND = 0xEE,
    SELECTOR_UNITS = 3,
    UNIT_SPACING = 0x50, /* each of them has its address in a span of its own */

    /* A distant origin puts a multiple of such a power of two amid the first channel's data. */
    LEAST_CARRY_BIT = 14,
    MOST_CARRY_BIT = 23,

    /* Times, in percent of those for IBM's standalone channels */
    USUAL_TIMES = 100,
    SLOW_TIMES = 200,
    FAST_TIMES = 40,

    /* Chances, in percent */
    TWO_CHANNELS = 10,
    SAME_KIND = 40, /* of a further channel in one machine */
    TWO_BYTES = 35,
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

static const char LOG_SWITCH[] = "panel.log_on_machine_check";

static const weighted_span_t CHANNELS_OF_A_MACHINE[] = {
    {1, 1, 50}, {2, 2, 30}, {3, DRAFT_MAX_CHANNELS, 20}, {0, 0, 0}};
static const weighted_span_t UNITS[] = {{1, 1, 50}, {2, SELECTOR_UNITS, 50}, {0, 0, 0}};

/* In nanoseconds */
static const weighted_span_t CYCLES[] = {
    {750, 750, 45},
    {400, 1500, 40},
    {1500, 8000, 15},
    {0, 0, 0},
};

bool draft_has(const draft_channel_t *channel, chan360_feature_t feature)
{
    return (channel->kind->features & feature) != 0;
}

/* A kind tells nothing of its speed. But one that buffers less than a doubleword is of a small,
 * slow computer, and a machine that is many channels at once is fast, and costly to simulate. */
uint32_t draft_scale(const draft_t *draft, uint32_t ns)
{
    uint64_t percent = USUAL_TIMES;

    if (draft->kind->buffer_bytes < CHAN360_DOUBLEWORD) {
        percent = SLOW_TIMES;
    } else if (draft->kind->machine != NULL) {
        percent = FAST_TIMES;
    }
    return (uint32_t)((ns * percent + USUAL_TIMES - 1) / USUAL_TIMES);
}

uint32_t draft_time(draft_t *draft, const weighted_span_t *times)
{
    return draft_scale(draft, dice_number(&draft->dice, times));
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

/* The channels of one machine may be of any of its kinds. */
static const chan360_channel_kind_t *further_kind(draft_t *draft)
{
    const chan360_channel_kind_t *kind = draft->kind;
    uint32_t kinds = 0;

    if (kind->machine == NULL || dice_percent(&draft->dice, SAME_KIND)) {
        return kind;
    }
    while (chan360_channel_kinds[kinds] != NULL) {
        kinds++;
    }
    do {
        kind = chan360_channel_kinds[dice_between(&draft->dice, 0, kinds - 1)];
    } while (kind->machine != draft->kind->machine);
    return kind;
}

static void plan_channel(draft_t *draft, draft_channel_t *channel, unsigned index)
{
    dice_t *dice = &draft->dice;
    const unsigned span = CHAN360_MAX_CHANNELS / draft->channel_count;

    channel->kind = index == 0 ? draft->kind : further_kind(draft);
    channel->number = (uint8_t)dice_between(dice, index * span, (index + 1) * span - 1);
    channel->jumpers.indirect_addressing =
        dice_percent(dice, IDA) && draft_has(channel, CHAN360_HAS_INDIRECT_ADDRESSING);
    channel->jumpers.two_byte_interface =
        draft_has(channel, CHAN360_HAS_BUS_EXTENSION) && dice_percent(dice, TWO_BYTES);
    if (channel->kind->is_multiplexer) {
        draft_multiplexer(draft, channel);
    } else {
        plan_selector(draft, channel);
    }
}

static uint32_t most_data_areas(const chan360_channel_kind_t *kind)
{
    if (kind->machine != NULL) {
        return DRAFT_MAX_CHANNELS * DRAFT_MAX_UNITS;
    }
    return STANDALONE_CHANNELS * (kind->is_multiplexer ? DRAFT_MAX_UNITS : 1);
}

static uint32_t distant_origin(draft_t *draft)
{
    dice_t *dice = &draft->dice;
    const uint32_t areas = most_data_areas(draft->kind);
    const uint32_t bit = dice_between(dice, LEAST_CARRY_BIT, MOST_CARRY_BIT);
    const uint32_t multiple = dice_between(dice, 1, ((uint32_t)CHAN360_MAX_STORAGE >> bit) - 1);
    const uint32_t most = CHAN360_MAX_STORAGE - (areas << LEAST_CARRY_BIT);
    const uint32_t carry = multiple << bit < most ? multiple << bit : most;

    return carry - DRAFT_DATA_AREA - DRAFT_DATA_SIZE / 2;
}

static unsigned count_channels(draft_t *draft)
{
    if (draft->kind->machine != NULL) {
        return dice_number(&draft->dice, CHANNELS_OF_A_MACHINE);
    }
    return dice_percent(&draft->dice, TWO_CHANNELS) ? STANDALONE_CHANNELS : 1;
}

static void plan_machine(draft_t *draft)
{
    dice_t *dice = &draft->dice;

    draft->channel_count = count_channels(draft);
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

static const char *choose_feature(draft_t *draft, const draft_channel_t *channel)
{
    const char *word = dice_word(&draft->dice, FEATURES);

    for (size_t i = 0; i < sizeof NEEDS / sizeof NEEDS[0]; i++) {
        if (strcmp(word, NEEDS[i].word) == 0 && draft_has(channel, NEEDS[i].feature)) {
            return word;
        }
    }
    return "";
}

static void declare_jumpers(listing_t *listing, const draft_channel_t *channel)
{
    const chan360_jumpers_t *jumpers = &channel->jumpers;

    if (draft_has(channel, CHAN360_HAS_SELECTOR_SUBCHANNELS)) {
        listing_extend(listing, " subchannels=%u", jumpers->selector_subchannels);
    }
    if (jumpers->pool_groups != 0) {
        listing_extend(listing, " subchannels=%u%s",
                       jumpers->pool_groups * (unsigned)CHAN360_POOL_GROUP,
                       jumpers->shared_subchannels ? " shared" : "");
    }
    if (jumpers->two_byte_interface) {
        listing_extend(listing, " two-byte");
    }
}

static void allow_logout(listing_t *listing, const draft_channel_t *channel)
{
    const chan360_logout_t *logout = channel->kind->logout;

    if (logout != NULL && logout->is_indirect) {
        listing_add(listing, "mem %X %08X", logout->address, (unsigned)DRAFT_LOGOUT_AREA);
    }
    listing_add(listing, "set %X %s on", channel->number, LOG_SWITCH);
}

static void declare_channel(draft_t *draft, listing_t *listing, const draft_channel_t *channel)
{
    dice_t *dice = &draft->dice;

    listing_add(listing, "channel %X %s%s%s", channel->number, channel->kind->name,
                channel->jumpers.indirect_addressing ? " ida" : "", choose_feature(draft, channel));
    declare_jumpers(listing, channel);
    if (!draft->is_long && dice_percent(dice, CABLE)) {
        listing_extend(listing, " cable=%uns", dice_between(dice, 1, CHAN360_LONGEST_CABLE_NS));
    }
    for (unsigned i = 0; i < channel->unit_count; i++) {
        draft_declare_unit(draft, listing, channel, &channel->units[i]);
    }
    if (dice_percent(dice, LOGS_OUT) && chan360_find_signal(channel->kind, LOG_SWITCH) != NULL) {
        allow_logout(listing, channel);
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
