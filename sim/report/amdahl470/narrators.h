/* The parts of the 470's narration. Each looks at one clock edge of a channel's view: the wires
 * before it say which step was ending and why, and the registers after it say what came of that.
 * `scs` and `ril` are the channel's own. The engines are shared, and count only while they work for
 * it. */
#ifndef SIM_REPORT_AMDAHL470_NARRATORS_H
#define SIM_REPORT_AMDAHL470_NARRATORS_H

#include <inttypes.h>

#include "amdahl470/logic.h"
#include "report/ccw_words.h"
#include "report/edges.h"
#include "report/teller.h"
#include "report/words.h"

enum {
    BUFFER_WORDS = BUFFER_BYTES / WORD_BYTES,
};

typedef struct {
    uint64_t bytes[UINT8_MAX + 1]; /* that each unit's command has moved */
    uint64_t taken_ns;             /* when the OCL last took the channel */
    uint64_t swap_ns;              /* when its latest swap began */

    /* For the picture */
    uint8_t place;
    bool has_dacl;
    bool has_cicl;
    uint32_t cbs[CBS_ADDRESS_WORD + 1];
} recollection_t;

typedef struct {
    teller_t *teller;
    recollection_t *memory;
    const amdahl470_t *was;
    const amdahl470_t *is;
} moment_t;

static inline bool ocl_serves(const amdahl470_t *ch)
{
    return !is_job(ch, JOB_NONE) && ch->seen.channel == ch->scs.channel;
}

static inline bool dacl_serves(const amdahl470_t *ch)
{
    return ch->dacl.step != DACL_IDLE && ch->dacl.channel == ch->scs.channel;
}

/* On a multiplexer a line names the unit that it is about. */
static inline voice_t about(const moment_t *at, uint8_t unit, voice_t voice)
{
    return at->is->in.host.channel_type == CHAN360_SELECTOR ? voice : voice_about(voice, unit);
}

/* For a line about the unit on the interface. */
static inline voice_t connected(const moment_t *at, voice_t voice)
{
    return about(at, at->is->scs.unit, voice);
}

/* For a line about the unit of the OCL's job, if it has one. */
voice_t amdahl470_served(const moment_t *at, voice_t voice);

/* The same for a step, which is routine in the jobs that each byte brings about in byte mode. */
voice_t amdahl470_step_voice(const moment_t *at);

/* When the OCL takes the channel and gives it back, and the subchannel's way through the SBS. */
void amdahl470_narrate_jobs(const moment_t *at);

/* The OCL's verdicts, and the interruptions that follow from them. */
void amdahl470_narrate_verdicts(const moment_t *at);

/* The CAW, the CCWs and what else the OCL has storage for. */
void amdahl470_narrate_program(const moment_t *at);

/* The CICL's bytes and the DACL's doublewords. */
void amdahl470_narrate_data(const moment_t *at);

void amdahl470_narrate_checks(const moment_t *at);

/* No signal has the entry's place in the ring, the channel's words of the CBS, or whether an engine
 * works for it. */
extern const chan360_signal_t AMDAHL470_INFERRED[];
void amdahl470_infer(const moment_t *at);

#endif
