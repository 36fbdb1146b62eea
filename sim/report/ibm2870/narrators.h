/* The parts of the 2870's narration. Each looks at one clock edge: the wires before it say which
 * step was ending and why, and the registers after it say what came of that. Local storage is not
 * in the signal table, so a UCW is known only while the main channel has it. */
#ifndef SIM_REPORT_IBM2870_NARRATORS_H
#define SIM_REPORT_IBM2870_NARRATORS_H

#include <inttypes.h>

#include "ibm2870/logic.h"
#include "report/ccw_words.h"
#include "report/edges.h"
#include "report/teller.h"
#include "report/words.h"

typedef struct {
    uint64_t bytes[UINT8_MAX + 1]; /* that each unit's command has moved */
    uint64_t grant_ns;             /* when the latest sequence began */
    uint8_t cpu_job;               /* what the CPU last asked for */
} recollection_t;

typedef struct {
    teller_t *teller;
    recollection_t *memory;
    const ibm2870_t *was;
    const ibm2870_t *is;
} moment_t;

/* For a line about the unit that the main channel serves. */
static inline voice_t served(const moment_t *at, voice_t voice)
{
    return voice_about(voice, at->is->priority.unit);
}

/* The same for a step, which is routine in a data service. */
static inline voice_t step_voice(const moment_t *at)
{
    const bool is_routine = is_job(at->was, JOB_DATA) || is_job(at->is, JOB_DATA);

    return served(at, is_routine ? ROUTINE_STEP_VOICE : STEP_VOICE);
}

/* For a line about the unit that an interface serves. */
static inline voice_t connected(const moment_t *at, unsigned port, voice_t voice)
{
    return voice_about(voice, unit_of(at->is, port));
}

static inline bool has_good_word(const ibm2870_t *ch)
{
    return !ch->storage.refused && !ch->storage.malformed && !ch->storage.bad_control_word;
}

/* Who is granted the main channel and who waits, and burst mode. */
void ibm2870_narrate_priority(const moment_t *at);

/* The mode triggers and the cycles of local storage. */
void ibm2870_narrate_sequence(const moment_t *at);

/* Instructions, the CAW and the CCWs. */
void ibm2870_narrate_program(const moment_t *at);

/* Bytes and doublewords. */
void ibm2870_narrate_data(const moment_t *at);

/* Status, the interrupt queue and the CSW. */
void ibm2870_narrate_status(const moment_t *at);

void ibm2870_narrate_checks(const moment_t *at);

/* What follows a control check. */
void ibm2870_narrate_logout(const moment_t *at);

#endif
