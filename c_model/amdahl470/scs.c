/* The shifting channel state: a ring of sixteen places, through which each channel's entry moves a
 * place in every cycle ("Shifting Channel State"). The engines update an entry as it passes them.
 *
 * A channel's waveform follows its entry round the ring, as `scs`. The OCL keeps a copy of the
 * entry that it has taken, as `seen`. */
#include "amdahl470/logic.h"

static const char *const states[] = {
    "idle",       "present",  "address",      "select", "short busy",  "poll",
    "await unit", "identify", "connected",    "status", "accept",      "stack",
    "halt",       "outcome",  "before reset", "reset",  "after reset", NULL,
};
static const char *const outcomes[] = {"status",       "short busy", "left", "halted",
                                       "no selection", "fault",      NULL};

const char *const amdahl470_operations[] = {"read", "read backward", "skip", "write", NULL};
const char *const amdahl470_refusals[] = {"none", "invalid", "protected", NULL};

// NOLINTBEGIN(bugprone-macro-parentheses): these are designators
#define ENTRY_ROWS(entry)                                                                          \
    REGISTER(entry.channel, CHANNEL_BITS, "whose entry it is"),                                    \
        REGISTER(entry.held, 1, "the OCL has taken it, and the other engines leave it alone"),     \
        CODE_REGISTER(entry.gts, GTS_BITS, states,                                                 \
                      "global transfer state: where the interface is"),                            \
        REGISTER(entry.visits, 7, "visits of the CICL until a delay is over"),                     \
        REGISTER(entry.unit, 8, "the unit that is served"),                                        \
        REGISTER(entry.byte, 8, "the command to give, and then the status that came"),             \
        REGISTER(entry.marked, 1, "it came with mark 0 in"),                                       \
        CODE_REGISTER(entry.outcome, OUTCOME_BITS, outcomes, "what the OCL is to hear of"),        \
        REGISTER(entry.select, 1, "an initial selection is to begin"),                             \
        REGISTER(entry.initial, 1, "it has begun, and its status has not been judged"),            \
        REGISTER(entry.for_cpu, 1, "the CPU awaits its outcome"),                                  \
        REGISTER(entry.testing, 1, "it is for Test I/O or Halt I/O, and has no CCW"),              \
        REGISTER(entry.halt, 1, "the unit is to be disconnected"),                                 \
        REGISTER(entry.chaining, 1, "suppress out is to signal command chaining"),                 \
        REGISTER(entry.leaving, 1, "the unit is let go with its status"),                          \
        REGISTER(entry.served, 1, "this connection has had data or status"),                       \
        REGISTER(entry.burst, 1, "one operation has the channel to itself"),                       \
        REGISTER(entry.loaded, 1, "a subchannel's transfer is in the entry and the CBS"),          \
        CODE_REGISTER(entry.top, 2, amdahl470_operations, "transfer operation"),                   \
        REGISTER(entry.count, 16, "bytes that have yet to cross the interface"),                   \
        REGISTER(entry.chain_data, 1, "another CCW follows them"),                                 \
        REGISTER(entry.asked, 1, "service in awaits an answer"),                                   \
        REGISTER(entry.turns, 2, "how often its quadrant has served another first"),               \
        REGISTER(entry.half, 1, "the first of the unit's two bytes has been moved"),               \
        REGISTER(entry.ciclp, POINTER_BITS, "the CICL's next byte in the buffer"),                 \
        REGISTER(entry.daclp, POINTER_BITS, "the DACL's"),                                         \
        REGISTER(entry.crossed, 1, "the next byte in storage needs an IDAW"),                      \
        CODE_REGISTER(entry.refusal, 2, amdahl470_refusals, "of output that was fetched ahead"),   \
        REGISTER(entry.overflow, 1, "the unit wanted more than the count"),                        \
        REGISTER(entry.program_check, 1, "a program check ends the transfer"),                     \
        REGISTER(entry.protection_check, 1, "a protection check does"),                            \
        REGISTER(entry.causes, CAUSE_BITS, "of its machine checks"),                               \
        REGISTER(entry.pending, PENDING_BITS, "subchannels that want an interruption"),            \
        REGISTER(entry.earliest, 8, "where the search for them begins"),                           \
        REGISTER(entry.attention, 1, "a unit's status has been stacked"),                          \
        REGISTER(entry.attention_unit, 8, "which unit's"),                                         \
        REGISTER(entry.logged, 1, "the OCL's last job for the channel stored a logout")
// NOLINTEND(bugprone-macro-parentheses)

static const chan360_signal_t signals[] = {ENTRY_ROWS(scs)};
const chan360_unit_t amdahl470_scs_signals = COPIED_ROWS(signals, CHAN360_CIRCULATING);

static const chan360_signal_t seen_signals[] = {ENTRY_ROWS(seen)};
const chan360_unit_t amdahl470_seen_signals = SIGNAL_ROWS(seen_signals);

/* The channels pass each engine in ascending order. */
void amdahl470_scs_clear(amdahl470_t *d)
{
    for (unsigned place = 0; place < PLACE_COUNT; place++) {
        const uint8_t channel = (uint8_t)((PLACE_COUNT - place) % PLACE_COUNT);

        d->places[place].scs = (amdahl470_entry_t){.channel = channel};
    }
}

void amdahl470_scs_shift(amdahl470_t *d, const amdahl470_t *ch)
{
    for (unsigned place = 0; place < PLACE_COUNT; place++) {
        *entry_after(d, place) = *entry_at(ch, place);
    }
}

uint8_t amdahl470_scs_place_of(const void *machine, uint8_t channel)
{
    return (uint8_t)((entry_at(machine, 0)->channel + PLACE_COUNT - channel) % PLACE_COUNT);
}
