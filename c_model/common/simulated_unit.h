/* The steps of the stand-in for a control unit that the 2860 and the 2870 have for their tests. */
#ifndef CHAN360_COMMON_SIMULATED_UNIT_H
#define CHAN360_COMMON_SIMULATED_UNIT_H

typedef enum {
    UNIT_IDLE,
    UNIT_PASSING,
    UNIT_SELECTED, /* operational in is up from here on */
    UNIT_ADDRESS,
    UNIT_COMMANDED,
    UNIT_INITIAL_STATUS,
    UNIT_PAUSE,
    UNIT_SERVICE,
    UNIT_ENDING_STATUS,
    UNIT_FINISHED,
} unit_step_t;

/* Their names, for the signal table. */
extern const char *const chan360_simulated_unit_steps[];

#endif
