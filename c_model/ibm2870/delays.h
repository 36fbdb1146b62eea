/* Every delay of the 2870, in nanoseconds. IBM's manual gives those of the resets and the time-out,
 * and the interface standard, FIPS 60-2, those of the tags. The rest are our own. */
#ifndef CHAN360_IBM2870_DELAYS_H
#define CHAN360_IBM2870_DELAYS_H

#include "chan360/timer.h"

enum {
    /* Main channel. A data service takes as long as IBM's table of rates implies, whether it is for
     * a multiplex subchannel's byte or a selector subchannel's doubleword. */
    LOCAL_CYCLE_NS = 800,
    DATA_SERVICE_NS = 9000,
    FORCE_NS = 64000, /* after which the CPU goes before the subchannels */

    /* The least time from one byte to the next, on SSC 1 to 3 and on SSC 4. */
    BYTE_NS = 4000,
    SLOW_BYTE_NS = 8000,

    /* Main storage */
    ADDRESS_VALID_NS = 150,
    RAW_ADVANCE_NS = 250 - CHAN360_TICK_NS, /* from the advance pulse to its data */
    DATA_CHECK_NS = 200,                    /* and on to the data check */

    /* CPU */
    RELEASE_NS = 100,
    TIME_OUT_NS = 16000000,
    SHORT_TIME_OUT_NS = 1000000,

    /* Interface */
    DESKEW_NS = 100,
    LEAD_NS = 400, /* of address out or suppress out, before the tag that it qualifies */
    HOLD_OUT_GAP_NS = 4000,
    BURST_NS = 32000, /* a unit that stays connected so long is in burst mode */

    /* Simulated storage and units */
    SIMULATED_CYCLE_NS = 1000,
    SIMULATED_REQUEST_NS = 10000,

    /* Fault-locating tests, as on the 2860 */
    TIC_PULSE_NS = 350,
    GAP_PULSE_NS = 1000,

    /* Resets and IPL */
    RESET_NS = 6000,
    RESET_END_NS = 2000,
    IPL_WAIT_NS = 100000000,
    SHORT_IPL_WAIT_NS = RESET_NS + 1000000,
};

#endif
