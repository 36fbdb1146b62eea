/* The first of the DACL's three sections ("Data Access Control Logic"). It sees each channel once
 * in sixteen cycles, and keeps the most urgent for the next access: that whose input has filled
 * most of its buffer, or whose output has left most of it empty. Of equals it keeps the first after
 * the channel that was served last. */
#include "amdahl470/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(dacl_scan.found, 1, "a channel needs storage"),
    REGISTER(dacl_scan.channel, CHANNEL_BITS, "the most urgent"),
    REGISTER(dacl_scan.priority, POINTER_BITS, "bytes of input or room for output; 32 if it waits"),
    CODE_REGISTER(dacl_scan.top, 2, amdahl470_operations, "its operation"),
    REGISTER(dacl_scan.pointer, POINTER_BITS - 1, "its first byte in the buffer"),
    REGISTER(dacl_scan.bytes, 4, "how many the access will move"),
};
const chan360_unit_t amdahl470_dacl_scan_signals = SIGNAL_ROWS(signals);

static bool is_under_way(const amdahl470_t *ch, uint8_t channel)
{
    return (ch->dacl.step != DACL_IDLE && ch->dacl.channel == channel) ||
           (ch->dacl_post.due && ch->dacl_post.channel == channel);
}

bool amdahl470_dacl_holds(const amdahl470_t *ch, uint8_t channel)
{
    return is_under_way(ch, channel) || (ch->dacl_scan.found && ch->dacl_scan.channel == channel);
}

static uint8_t rest_of_doubleword(const amdahl470_entry_t *entry)
{
    return (uint8_t)(CHAN360_DOUBLEWORD - (entry->daclp & BYTE_MASK));
}

/* A unit in byte mode may leave after any byte, so it gets no more than a doubleword ahead. */
static bool wants_output(const amdahl470_t *ch, const amdahl470_entry_t *entry)
{
    const bool multiplexes =
        jumpers_of(ch, entry->channel)->channel_type == CHAN360_BYTE_MULTIPLEXER;
    const unsigned fill = fill_of(entry);
    const unsigned most = multiplexes && !entry->burst ? 0 : BUFFER_BYTES - CHAN360_DOUBLEWORD;

    return fill < entry->count && fill <= most && entry->refusal == REFUSAL_NONE &&
           !is_stopped(entry);
}

static bool is_over(const amdahl470_entry_t *entry)
{
    return entry->count == 0 || entry->gts != GTS_CONNECTED;
}

/* Part of a doubleword is stored only when no more is coming. */
static bool wants_to_store(const amdahl470_entry_t *entry)
{
    return fill_of(entry) >= (is_over(entry) ? 1 : rest_of_doubleword(entry));
}

/* Every channel that can go no further has the highest, so that busier ones cannot starve it. */
static uint8_t priority_of(const amdahl470_entry_t *entry)
{
    const uint8_t fill = fill_of(entry);

    if (entry->top == OPERATION_WRITE) {
        return (uint8_t)(BUFFER_BYTES - fill);
    }
    return is_over(entry) || fill >= FULL_BUFFER ? BUFFER_BYTES : fill;
}

static bool needs_storage(const amdahl470_t *ch, const amdahl470_entry_t *entry)
{
    if (!entry->loaded || entry->held || entry->crossed || is_under_way(ch, entry->channel)) {
        return false;
    }
    return entry->top == OPERATION_WRITE ? wants_output(ch, entry) : wants_to_store(entry);
}

static unsigned turns_after_last(const amdahl470_t *ch, uint8_t channel)
{
    return (channel - ch->dacl.channel - 1U) % PLACE_COUNT;
}

void amdahl470_dacl_scan_tick(amdahl470_dacl_scan_t *d, const amdahl470_t *ch)
{
    const amdahl470_dacl_scan_t *q = &ch->dacl_scan;
    const amdahl470_entry_t *entry = entry_at(ch, DACL_SCAN_PLACE);
    const bool is_output = entry->top == OPERATION_WRITE;
    const uint8_t fill = fill_of(entry);
    const uint8_t rest = rest_of_doubleword(entry);
    const uint8_t priority = priority_of(entry);
    const bool is_taken = q->found && ch->dacl.step == DACL_IDLE && ch->dacl.ends;
    const bool is_same = q->found && q->channel == entry->channel;
    const bool is_sooner = turns_after_last(ch, entry->channel) < turns_after_last(ch, q->channel);
    const bool is_better = priority > q->priority || (priority == q->priority && is_sooner);
    const bool has_room = is_taken ? !is_same : !q->found || is_same || is_better;

    d->found = q->found && !is_taken;
    if (has_room && needs_storage(ch, entry)) {
        *d = (amdahl470_dacl_scan_t){
            .found = true,
            .channel = entry->channel,
            .priority = priority,
            .top = entry->top,
            .pointer = entry->daclp % BUFFER_BYTES,
            .bytes = is_output || fill > rest ? rest : fill,
        };
    }
}
