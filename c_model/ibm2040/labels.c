/* The addresses that the manual gives to microinstructions, in its trace of an IPL, its list of
 * interface control checks and its manual test of the interface. They are labels: our steps do the
 * same jobs, but lie elsewhere and branch in another way. A step with no such label has zero. */
#include "ibm2040/logic.h"

typedef struct {
    uint16_t multiplexer;
    uint16_t selector;
} label_t;

// clang-format off
static const label_t LABELS[STEP_COUNT] = {
    /* "IPL Machine Status Chart for Multiplex Channel" */
    [STEP_LOAD]           = {0x444, 0x444},
    [STEP_NEXT_COMMAND]   = {0x554, 0x554},
    [STEP_SELECT]         = {0x5D8, 0},
    [STEP_FREE_COUNT]     = {0x5E4, 0},
    [STEP_FREE_TEST]      = {0x5D0, 0},
    [STEP_PRESENT]        = {0x5D1, 0},
    [STEP_ADDRESS_OUT]    = {0x5E3, 0},
    [STEP_REPLY_UNIT]     = {0x5E4, 0},
    [STEP_REPLY_TAGS]     = {0x5D2, 0},
    [STEP_REPLY_COUNT]    = {0x5E0, 0},
    [STEP_COMPARE]        = {0x5E2, 0},
    [STEP_COMMAND_BYTE]   = {0x5FB, 0},
    [STEP_COMMAND_OUT]    = {0x5F4, 0},
    [STEP_SORT_SELECTION] = {0x5C9, 0},
    [STEP_KEEP_UCW]       = {0x5FE, 0},
    [STEP_KEEP_KEY]       = {0x57C, 0},
    [STEP_KEEP_FLAGS]     = {0x5B5, 0},
    [STEP_KEEP_UNIT]      = {0x5B2, 0},
    [STEP_STATUS_COUNT]   = {0x5F2, 0},
    [STEP_STATUS_TEST]    = {0x5FC, 0},
    [STEP_INITIAL_STATUS] = {0x5F3, 0},
    [STEP_ZERO_TEST]      = {0x5F8, 0},
    [STEP_BEGIN_DATA]     = {0x5B8, 0},
    [STEP_ACCEPTED]       = {0x58A, 0},
    [STEP_GO_ON]          = {0x588, 0},

    /* "Possible Causes of Microprogram Hang-up for Errors Occurring During IPL" */
    [STEP_LOAD_BAD_STATUS] = {0x4CB, 0x4CB},
    [STEP_LOAD_CHECK]      = {0x4FB, 0x4FB},

    /* "Manual Interface" */
    [STEP_WAIT_ANSWER]  = {0x668, 0},
    [STEP_WAIT_TAG]     = {0x6FD, 0},
    [STEP_READ_BYTE]    = {0x657, 0},
    [STEP_READ_ADDRESS] = {0x676, 0},
    [STEP_CLOSE]        = {0x65B, 0},

    /* "Interface Control Check (ICC)" */
    [STEP_NOT_FREE]            = {0x5E5, 0x776},
    [STEP_NO_REPLY]            = {0x5E5, 0x7BB},
    [STEP_WRONG_ADDRESS]       = {0x5F5, 0x726},
    [STEP_WRONG_IN_CHAIN]      = {0x5F7, 0x726},
    [STEP_NO_STATUS_IN]        = {0x5FD, 0x786},
    [STEP_UNFINISHED]          = {0x58B, 0x7A6},
    [STEP_MISSING_IN_CHAIN]    = {0x5D6, 0x7A7},
    [STEP_MISSING_INTERRUPTER] = {0x59D, 0x59D},
    [STEP_STUCK_ANSWER]        = {0x6BF, 0x7C6},
    [STEP_STUCK_UNIT]          = {0x653, 0x7D7},
    [STEP_STUCK_STACKED]       = {0x65F, 0x7D7},
    [STEP_STUCK_HALTED]        = {0x653, 0x7AB},
    [STEP_STUCK_IN_CHAIN]      = {0x567, 0x7D7},
    [STEP_BAD_REPLY]           = {0, 0x7A7},
};
// clang-format on

uint16_t ibm2040_label(const ibm2040_t *ch)
{
    const label_t *label = &LABELS[ch->sequencer.step < STEP_COUNT ? ch->sequencer.step : 0];

    return is_selector(ch) ? label->selector : label->multiplexer;
}
