/* The parts of the Model 40's narration. Each looks at one clock edge: the microinstruction before
 * it says what was being done, and the registers after it say what came of that. */
#ifndef SIM_REPORT_IBM2040_NARRATORS_H
#define SIM_REPORT_IBM2040_NARRATORS_H

#include <inttypes.h>

#include "ibm2040/logic.h"
#include "report/ccw_words.h"
#include "report/edges.h"
#include "report/teller.h"
#include "report/words.h"

typedef struct {
    uint64_t bytes; /* that its command has moved */
    bool has_begun; /* that command has had zero status, and no other since */
} unit_record_t;

typedef struct {
    unit_record_t units[UNIT_COUNT];
    uint64_t request_ns;  /* when the channel last asked for the data flow */
    uint64_t held_off_ns; /* since when it has waited for it */
    uint64_t dispatch_ns; /* when the latest routine began */
    bool is_polled;       /* the multiplexer serves a unit that has shown no status */

    /* The control word that is coming, a halfword at a time */
    uint64_t ccw;
    uint32_t ccw_address;
    bool is_caw;
    bool follows_tic;

    /* Also for the picture */
    uint32_t local[LOCAL_LOG];
    uint8_t source;
    uint8_t destination;
} recollection_t;

typedef struct {
    teller_t *teller;
    recollection_t *memory;
    const ibm2040_t *was;
    const ibm2040_t *is;
} moment_t;

/* The microinstruction that ends at this edge; STEP_IDLE if none does. */
static inline ibm2040_step_t finished(const moment_t *at)
{
    return at->was->access.done ? at->was->sequencer.step : STEP_IDLE;
}

/* The one that comes into force at this edge, likewise. A loop of one step is entered once. */
static inline ibm2040_step_t entered(const moment_t *at)
{
    return CHANGES(at, sequencer.step) ? at->is->sequencer.step : STEP_IDLE;
}

/* On the multiplexer a line names the unit that is served. */
static inline voice_t served(const moment_t *at, voice_t voice)
{
    return is_selector(at->is) ? voice : voice_about(voice, at->is->subchannel.unit);
}

/* The same for a step, which is routine in a data service. */
static inline voice_t step_voice(const moment_t *at)
{
    return served(at, at->memory->is_polled ? ROUTINE_STEP_VOICE : STEP_VOICE);
}

static inline unit_record_t *unit_record(const moment_t *at)
{
    return &at->memory->units[at->is->subchannel.unit];
}

/* How the data flow is borrowed and given back, and the routines that have it. */
void ibm2040_narrate_routines(const moment_t *at);

/* The CAW and the CCWs. */
void ibm2040_narrate_program(const moment_t *at);

/* Bytes, the UCWs that count them, and a selector's buffer. */
void ibm2040_narrate_data(const moment_t *at);

/* Status, the interrupt buffer and the CSW. */
void ibm2040_narrate_status(const moment_t *at);

void ibm2040_narrate_checks(const moment_t *at);

/* No signal has the words of local storage, or names the parts that a microinstruction joins. */
extern const chan360_signal_t IBM2040_INFERRED[];
void ibm2040_infer(const moment_t *at);

#endif
