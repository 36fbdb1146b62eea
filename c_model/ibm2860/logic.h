/* The few words in which the 2860's units are written. Section names in their comments are those
 * of IBM's 2860 Selector Channel Theory of Operation. */
#ifndef CHAN360_IBM2860_LOGIC_H
#define CHAN360_IBM2860_LOGIC_H

#include "chan360/architecture.h"
#include "common/logic.h"
#include "common/parity.h"
#include "common/unit_rows.h"
#include "ibm2860/codes.h"
#include "ibm2860/delays.h"
#include "ibm2860/units.h"

#define CHANNEL_STATE ibm2860_t

static inline uint8_t strobe_of(unsigned routine, unsigned step)
{
    return (uint8_t)(routine * STEP_COUNT + step);
}

/* True in the tick before the step rises, so that what it sets changes together with the step.
 * This is the manual's pulse "Tn and not Tn+1". */
static inline bool rises(const ibm2860_t *ch, ibm2860_routine_t routine, ibm2860_step_t step)
{
    return ch->clock.strobe == strobe_of(routine, step);
}

/* The clock is timing this routine. */
static inline bool timing(const ibm2860_t *ch, ibm2860_routine_t routine)
{
    return ch->clock.routine == routine;
}

#endif
