/* The parts of the 2860's narration. Each looks at one clock edge: the wires before it say which
 * gates were open and why, and the registers after it say what came of that. */
#ifndef SIM_REPORT_IBM2860_NARRATORS_H
#define SIM_REPORT_IBM2860_NARRATORS_H

#include <inttypes.h>

#include "ibm2860/logic.h"
#include "report/edges.h"
#include "report/teller.h"
#include "report/words.h"

typedef struct {
    uint64_t bytes;        /* that the command has moved */
    uint64_t fetch_ns;     /* when the latest CCW was sent for */
    uint32_t data_address; /* of the latest data cycle */
    const char *ccw_fault; /* what is wrong with the latest control word that was bad */
} recollection_t;

typedef struct {
    teller_t *teller;
    recollection_t *memory;
    const ibm2860_t *was;
    const ibm2860_t *is;
} moment_t;

/* Instructions, the CAW and the CCWs, and interruptions. */
void narrate_program(const moment_t *at);

/* The runs of the clock that work the interface. */
void narrate_routines(const moment_t *at);

/* Bytes, doublewords and the adder. */
void narrate_data(const moment_t *at);

void narrate_checks(const moment_t *at);

#endif
