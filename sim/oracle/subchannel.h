/* The referee's state, as its own files share it. */
#ifndef SIM_ORACLE_SUBCHANNEL_H
#define SIM_ORACLE_SUBCHANNEL_H

#include "oracle/layout.h"
#include "oracle/reach.h"
#include "oracle/referee.h"

enum {
    REMEMBERED_BYTES = UINT8_MAX, /* no kind's buffers hold more */
    NOT_STORED = ADDRESS_MASK + 1,
};

/* Sets of condition codes */
enum {
    MAY_BE_AVAILABLE = 1 << CC_AVAILABLE,
    MAY_BE_STORED = 1 << CC_STORED,
    MAY_BE_BUSY = 1 << CC_BUSY,
    MAY_BE_NOT_OPERATIONAL = 1 << CC_NOT_OPERATIONAL,
};

typedef struct judged_channel judged_channel_t;
typedef struct judged_interface judged_interface_t;

typedef enum {
    SUBCHANNEL_AVAILABLE,
    SUBCHANNEL_WORKING,
    SUBCHANNEL_ENDED,     /* it holds the ending of its program */
    SUBCHANNEL_HOLDING,   /* it holds `status`, which belongs to no program */
    SUBCHANNEL_UNSETTLED, /* a fault or a race has made it unpredictable, until it is seen free */
} subchannel_state_t;

/* A subchannel as the CPU's operation found it. */
typedef struct {
    subchannel_state_t state;
    bool requesting;     /* the channel asked for an interruption, and for no other subchannel */
    uint64_t oldest_ccw; /* that may still have been in control */
    bool owed_check;
    bool had_news; /* an ending or a PCI was pending for certain */
} outset_t;

typedef struct subchannel {
    judged_interface_t *interface;
    struct subchannel *next; /* of all channels */
    outset_t outset;

    subchannel_state_t state;
    uint8_t unit;
    uint8_t status;
    program_t program;
    reach_t reach;
    bool is_loading;
    bool disconnected;
    bool awaits_selection; /* a CSW has shown that the chained CCW is in control already */
    bool commanded;        /* the command that is due has been given */
    bool halted;           /* a multiplex subchannel goes on working, until its unit gives status */
    bool was_ended_by_halt;
    program_phase_t halted_in;

    /* What timing or a fault leaves open */
    uint32_t buffered[REMEMBERED_BYTES]; /* where the latest bytes go, by their number */
    unsigned surplus;                    /* bytes that were taken after one that cannot be stored */
    bool was_asked;                      /* for one more, which was not moved */
    bool pci_is_open;                    /* a flag may or may not have joined the last PCI */
    bool broke_off;                      /* a check that was allowed must now be shown */
    uint8_t excused;                     /* the checks that a fault may cause */
    bool is_boundless;                   /* unsettled, and its CCWs may have changed */
} subchannel_t;

typedef enum {
    OWES_STACKED = 1,
    OWES_DEVICE_END = 2,
} debt_t;

/* The latest connection of a unit to a multiplex interface. */
typedef struct {
    bool is_open;
    bool was_stacked;
    unsigned sequences;   /* of data or status */
    bool is_burst;        /* it has had several, or is one of a chain that keeps the interface */
    bool must_be_burst;   /* a condition code has said so */
    bool purpose_is_open; /* it may be for chaining or for Halt I/O */
} connection_t;

struct judged_interface {
    judged_channel_t *channel;
    bool is_present;
    bool is_multiplex;
    subchannel_t *subchannels[UNIT_LIMIT]; /* made when first needed; if shared, only the first */
    uint8_t connected;                     /* the unit that was last selected or took a poll */
    bool was_selected;                     /* rather than polled */
    connection_t connection;
    bool status_waits; /* unanswered, as the CPU was released */
    bool owes_answer;  /* to an initial status that the CPU has been told of */
    bool was_polled;   /* a unit has taken a poll, and no CSW or selection has come of it */
    bool lost_track;   /* of what its units owe, while a subchannel was unsettled */
    uint8_t excused;   /* a fault has unsettled even the subchannels that are yet to be made */
    bool disturbed;    /* by a fault, since the CPU's operation began */
    bool owes_check;   /* it has given a selective reset */
    const subchannel_t *debtor; /* that must show the check; NULL if any may */
    bool is_resetting;          /* the reset is still going on */
    uint8_t debts[UNIT_LIMIT];
};

/* The system reset that a multiplexer may give after a control check. */
typedef struct {
    uint8_t causes;     /* the control checks that faults have made possible */
    bool follows_check; /* the latest instruction or interruption has shown one */
    bool is_owed;       /* since that was on a subchannel that no fault has touched */
    bool has_begun;
} own_reset_t;

struct judged_channel {
    uint8_t number;
    layout_t layout;
    bool logs_out; /* its switch is on */
    own_reset_t own_reset;
    judged_interface_t interfaces[CHAN360_MAX_INTERFACES];
};

/* How the selection that the CPU asked for has gone. */
typedef enum {
    ANSWER_NOT_ASKED,
    ANSWER_AWAITED,
    ANSWER_NO_UNIT,
    ANSWER_STATUS,
    ANSWER_STARTED,
} answer_t;

typedef struct {
    oracle_operation_t operation;
    uint8_t channel;
    uint8_t unit;
    subchannel_t *subchannel; /* for an interruption, NULL until a unit is selected */
    bool requesting;          /* when it began */
    answer_t answer;
    uint8_t status;
    bool has_bad_address; /* by its parity, on a channel that just refuses the instruction */

    /* The multiplex interface meanwhile */
    bool met_burst;
    bool burst_lasts; /* one has been moving data all along */
    bool cut_burst;   /* Halt I/O has disconnected a unit that it did not select */
    bool may_have_cut_burst;
} cpu_operation_t;

struct referee {
    storage_t storage;
    uint32_t *spoilt; /* the addresses of bytes that may have bad parity */
    size_t spoilt_count;
    size_t spoilt_capacity;
    judged_channel_t *channels; /* by number */
    subchannel_t *subchannels;  /* the first of a list */
    cpu_operation_t cpu;
    oracle_cells_t *cells;
    oracle_cells_t own_cells;
    bool disagrees;
    sim_error_t disagreement;
};

/* referee.c */

/* The text follows "the oracle expects ". */
void referee_disagree(referee_t *referee, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

bool referee_is_doing(const referee_t *referee, const subchannel_t *subchannel,
                      oracle_operation_t operation);

/* Compares all of storage, unless some channel may yet store. */
void referee_compare_storage(referee_t *referee);

/* Compares the input areas of a program that has ended, whatever the others are doing. */
void referee_compare_input(referee_t *referee, const subchannel_t *subchannel);

/* The same for a word that has just been stored. */
void referee_compare_word(referee_t *referee, uint32_t address);

/* subchannel.c */

subchannel_t *subchannel_at(referee_t *referee, judged_interface_t *interface, uint8_t unit);
subchannel_t *subchannel_of(referee_t *referee, judged_channel_t *channel, uint8_t unit);
void subchannel_free(subchannel_t *subchannel);

/* The I/O address of a unit on its channel. */
unsigned subchannel_device(const subchannel_t *subchannel, uint8_t unit);

const layout_t *subchannel_layout(const subchannel_t *subchannel);
bool subchannel_checks_first(const subchannel_t *subchannel);

bool subchannel_is_in_phase(const subchannel_t *subchannel, program_phase_t phase);
bool subchannel_may_have_pci(const subchannel_t *subchannel);
bool subchannel_may_have_ended(const subchannel_t *subchannel);

/* Whether it may have been working at some time in the CPU's operation. */
bool subchannel_may_have_worked(const subchannel_t *subchannel);

/* Whether its next selection is for a chained command, and that selection. */
bool subchannel_is_chaining(const subchannel_t *subchannel);
void subchannel_chain(subchannel_t *subchannel);

void subchannel_halt(subchannel_t *subchannel);

/* multiplexer.c: burst mode, and the condition codes that depend on several subchannels */

void multiplexer_begin(referee_t *referee, judged_channel_t *channel);

/* To be told of each step on a multiplex interface, before its subchannel. */
void multiplexer_follow(referee_t *referee, const subchannel_t *subchannel, oracle_step_t step);

/* Whether the CPU's Halt I/O is for this subchannel, or meets its burst. */
bool multiplexer_may_halt(const referee_t *referee, const subchannel_t *subchannel);

/* Turns the codes that the addressed subchannel allows into those that the channel does. */
unsigned multiplexer_codes(referee_t *referee, unsigned of_subchannel);
unsigned multiplexer_test_channel_codes(referee_t *referee);

/* The code is 2, and only a burst can be the reason. */
void multiplexer_claim_burst(referee_t *referee);

/* Halt I/O has given code 2. */
void multiplexer_end_burst(referee_t *referee);

/* block_multiplexer.c */

/* Whether it is a block multiplexer's, and its unit has the channel. */
bool block_multiplexer_keeps(const subchannel_t *subchannel);

/* To be told of each step, before anyone else. */
void block_multiplexer_follow(referee_t *referee, const judged_interface_t *interface,
                              oracle_step_t step);

/* sharing.c */

bool subchannel_is_shared_with(const subchannel_t *subchannel, const subchannel_t *other);

/* The other unit that occupies the subchannel, or else one that is unsettled, or else NULL. */
const subchannel_t *sharing_occupant(const referee_t *referee, const subchannel_t *subchannel);

/* Whether another unit is known to occupy it, and whether it is known to hold that unit's ending.
 */
bool sharing_is_taken(const referee_t *referee, const subchannel_t *subchannel);
bool sharing_holds_ending(const referee_t *referee, const subchannel_t *subchannel);

/* own_reset.c */

bool own_reset_is_possible(const layout_t *layout);

/* Returns whether the channel can have a reason. */
bool own_reset_begins(judged_channel_t *channel);

/* At the end of an instruction or interruption. Returns whether that has shown the check of such a
 * reset, and so says nothing of the subchannel. */
bool own_reset_explains(referee_t *referee, const subchannel_t *subchannel, bool has_csw);

void own_reset_expect_none_owed(referee_t *referee, const judged_channel_t *channel);

/* doubts.c: what faults, races and buffers make unpredictable */

/* Starts the program of the CPU's Start I/O or IPL. That may unsettle the subchannel. */
void subchannel_start(referee_t *referee, subchannel_t *subchannel);

/* Its unit has put off a command retry, and so may skip a CCW although the program does not chain.
 */
void subchannel_foresee_skip(referee_t *referee, subchannel_t *subchannel);

void subchannel_unsettle(referee_t *referee, subchannel_t *subchannel, uint8_t excused);

/* Whatever it may still store becomes unpredictable. */
void subchannel_abandon(referee_t *referee, subchannel_t *subchannel);

/* The bytes of the program from this one on may not have been stored. */
void subchannel_blur_buffers(subchannel_t *subchannel, uint64_t first_byte);

/* The number of the oldest CCW at which a chaining check may have been found, or zero. */
uint64_t subchannel_overrun_ccw(const subchannel_t *subchannel);

/* referee_csw.c. Each judges the CSW that has just been stored. */

void referee_csw(referee_t *referee, const csw_t *expected);

/* One that may hold anything. Returns its channel status. */
uint8_t referee_any_csw(referee_t *referee);

/* Returns false if it may be that of a PCI, and so leave the subchannel working. */
bool referee_unsettled_csw(referee_t *referee, subchannel_t *subchannel);

/* That of an interruption, or of a Test I/O that clears one. */
void referee_pending_csw(referee_t *referee, subchannel_t *subchannel);

#endif
