/* The CICL's access to the channel buffer store. In each even cycle it serves one of the four
 * channels that its ports have just seen, and these four are always the same quadrant ("Channel
 * Quadrants"). It takes the one that has waited longest. In the odd cycle after, it has the RIL
 * answer.
 *
 * An access moves both bytes of a two-byte transfer if they share a halfword and a CCW. Otherwise
 * each byte has its own, and the unit waits for both. */
#include "amdahl470/logic.h"

enum {
    MOST_TURNS = QUADRANT - 1,
    HALFWORD_BITS = 16,
    FIRST_LANE = 0x8,
    FIRST_TWO_LANES = 0xC,
};

static const uint8_t PLACES[QUADRANT] = {
    CICL_PLACE + 1, CICL_PLACE + 2, CICL_PLACE + CICL_SPACING + 1, CICL_PLACE + CICL_SPACING + 2};

static const chan360_signal_t signals[] = {
    WIRE(cicl_data.moves, 1, "a channel has an access in this cycle"),
    WIRE(cicl_data.place, CHANNEL_BITS, "the place of its entry"),
    REGISTER(cicl_data.delivering, 1, "a channel had one in the last cycle"),
    REGISTER(cicl_data.channel, CHANNEL_BITS, "which one"),
    REGISTER(cicl_data.is_output, 1, "it was a fetch"),
    REGISTER(cicl_data.lane, 2, "of this byte of the word"),
    REGISTER(cicl_data.pair, 1, "and of the next"),
    REGISTER(cicl_data.second, 1, "the byte is that of bus 1"),
    REGISTER(cicl_data.completes, 1, "service in can be answered"),
};
const chan360_unit_t amdahl470_cicl_data_signals = SIGNAL_ROWS(signals);

/* A port sets `asked` only for a transfer that may go on. */
static bool can_move(const amdahl470_entry_t *entry)
{
    if (!entry->asked || entry->held || entry->count == 0) {
        return false;
    }
    if (entry->top == OPERATION_WRITE) {
        return fill_of(entry) != 0;
    }
    return !entry->crossed && fill_of(entry) < FULL_BUFFER;
}

void amdahl470_cicl_data_settle(amdahl470_t *ch)
{
    amdahl470_cicl_data_t *q = &ch->cicl_data;

    q->moves = false;
    q->place = PLACES[0];
    for (unsigned i = 0; i < QUADRANT && ch->clock.even; i++) {
        const amdahl470_entry_t *entry = entry_at(ch, PLACES[i]);

        if (can_move(entry) && (!q->moves || entry->turns > entry_at(ch, q->place)->turns)) {
            q->moves = true;
            q->place = PLACES[i];
        }
    }
}

/* The access that has been chosen. */
typedef struct {
    const amdahl470_entry_t *entry;
    const chan360_bus_in_t *in;
    bool is_wide; /* the unit offers or wants two bytes */
    bool pair;
} move_t;

static move_t chosen_move(const amdahl470_t *ch)
{
    const amdahl470_entry_t *entry = entry_at(ch, ch->cicl_data.place);
    const chan360_inputs_t *in = &ch->places[entry->channel].in;
    const bool is_wide = in->host.two_byte_interface && in->bus.mark_1_in;

    return (move_t){
        .entry = entry,
        .in = &in->bus,
        .is_wide = is_wide,
        .pair = is_wide && !entry->half && entry->count > 1 && entry->ciclp % 2 == 0,
    };
}

amdahl470_cbs_access_t amdahl470_cicl_data_access(const amdahl470_t *ch)
{
    const move_t move = chosen_move(ch);
    const amdahl470_entry_t *entry = move.entry;
    const uint32_t first = entry->half ? move.in->bus_1_in : move.in->bus_in;
    const uint32_t halfword = first << CHAR_BIT | (move.pair ? move.in->bus_1_in : first);
    const unsigned lanes = move.pair ? FIRST_TWO_LANES : FIRST_LANE;
    amdahl470_cbs_access_t access = {.address = buffer_word(entry->channel, entry->ciclp)};

    if (entry->top == OPERATION_WRITE) {
        access.read = true;
    } else if (entry->top != OPERATION_SKIP) {
        access.data = halfword << HALFWORD_BITS | halfword;
        access.lanes = (uint8_t)(lanes >> entry->ciclp % WORD_BYTES);
    }
    return access;
}

/* The byte goes on with good parity ("I/O Errors"). */
static bool has_bad_input(const move_t *move)
{
    const chan360_bus_in_t *in = move->in;
    const bool bad_first = in->bus_in_parity != parity_of(in->bus_in);
    const bool bad_second =
        in->bus_1_in_parity != parity_of(in->bus_1_in) || !in->mark_0_in || !in->mark_in_parity;

    if (move->entry->top == OPERATION_WRITE) {
        return false;
    }
    return move->entry->half ? bad_second : bad_first || (move->pair && bad_second);
}

static void count_move(amdahl470_t *d, const amdahl470_t *ch)
{
    const move_t move = chosen_move(ch);
    const amdahl470_entry_t *q = move.entry;
    amdahl470_entry_t *next = entry_after(d, ch->cicl_data.place);
    const unsigned bytes = move.pair ? 2 : 1;
    const bool completes = !move.is_wide || move.pair || q->half;

    next->count = (uint16_t)(q->count - bytes);
    if (q->top != OPERATION_SKIP) {
        next->ciclp = (uint8_t)((q->ciclp + bytes) & POINTER_MASK);
    }
    next->half = !completes;
    next->asked = false;
    next->served = q->served || completes;
    next->turns = 0;
    next->causes = with_causes(q->causes, has_bad_input(&move) ? CDC_BUS_IN : 0);

    d->cicl_data.channel = q->channel;
    d->cicl_data.is_output = q->top == OPERATION_WRITE;
    d->cicl_data.lane = q->ciclp % WORD_BYTES;
    d->cicl_data.pair = move.pair;
    d->cicl_data.second = q->half;
    d->cicl_data.completes = completes;
}

static uint8_t byte_in_lane(uint32_t word, unsigned lane)
{
    return (uint8_t)(word >> (WORD_BYTES - 1 - lane) * CHAR_BIT);
}

static void deliver(amdahl470_ril_t *ril, const amdahl470_t *ch)
{
    const amdahl470_cicl_data_t *q = &ch->cicl_data;

    if (q->is_output && !q->second) {
        ril->bus_out = byte_in_lane(ch->cbs.word, q->lane);
    }
    if (q->is_output && (q->pair || q->second)) {
        ril->bus_1_out = byte_in_lane(ch->cbs.word, q->lane | q->pair);
    }
    if (q->completes) {
        ril->two_marks = q->pair || q->second;
        amdahl470_ril_answer(ril, ANSWER_SERVICE, q->is_output);
    }
}

void amdahl470_cicl_data_update(amdahl470_t *d, const amdahl470_t *ch)
{
    const amdahl470_cicl_data_t *q = &ch->cicl_data;

    if (q->delivering) {
        deliver(&d->places[q->channel].ril, ch);
    }
    d->cicl_data.delivering = q->moves;
    if (!q->moves) {
        return;
    }
    for (unsigned i = 0; i < QUADRANT; i++) {
        const amdahl470_entry_t *entry = entry_at(ch, PLACES[i]);

        if (can_move(entry) && entry->turns < MOST_TURNS) {
            entry_after(d, PLACES[i])->turns++;
        }
    }
    count_move(d, ch);
}
