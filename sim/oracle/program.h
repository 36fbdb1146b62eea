/* The interpreter: one channel program, moved on by what its device does. It knows no time.
 *
 * After program_start(), and after each program_chain_command(), the device gets `ccw.command`
 * unless there are `checks`. Each status goes to program_take_status(), and `phase` then says what
 * comes next. For each byte that the device offers or asks for, program_wants_byte() says whether
 * it is moved or the device is stopped. */
#ifndef SIM_ORACLE_PROGRAM_H
#define SIM_ORACLE_PROGRAM_H

#include "oracle/cells.h"
#include "oracle/csw.h"

enum {
    TRAIL_LENGTH = 64,
};

typedef enum {
    PROGRAM_COMMAND_DUE, /* until the initial status */
    PROGRAM_TRANSFERRING,
    PROGRAM_DEVICE_END_DUE, /* in order to chain */
    PROGRAM_CHAINING_DUE,
    PROGRAM_ENDED,
} program_phase_t;

typedef struct {
    uint8_t command;
    uint32_t data_address;
    uint8_t flags;
    uint16_t count;
} ccw_t;

/* A CCW that has taken control, or was found to be bad when it should have. */
typedef struct {
    uint32_t address;
    uint64_t bytes_before; /* that the program had moved */
    bool data_chained;
    bool has_pci;
} trail_entry_t;

/* What a program finds around it. */
typedef struct {
    storage_t *storage;
    bool has_ida;
    oracle_cells_t *cells;
} program_setting_t;

typedef struct {
    program_setting_t setting;
    program_phase_t phase;
    uint8_t key;

    /* The CCW in control. Its address and count move on with the data. */
    uint32_t ccw_address;
    ccw_t ccw;
    uint32_t idaw_address;
    bool idaw_due;
    uint8_t alignment;

    /* For a command retry */
    uint32_t command_address; /* of the CCW that gave the command */
    bool command_is_implied;  /* by an IPL */
    bool retries;             /* the chaining that is due is one */

    /* For the CSW */
    uint8_t unit_status; /* the latest of this command */
    uint8_t checks;      /* channel status but PCI */
    bool stopped;
    bool had_channel_end; /* before the latest status */
    unsigned pci_flags;   /* since the last PCI was presented */

    uint64_t bytes_moved;
    uint64_t ccws_used;
    trail_entry_t trail[TRAIL_LENGTH]; /* the latest of them, by number */

    /* Where the last CCW of a data chain counts, once it shows whether the unit had more */
    uint64_t *cell_if_more;
    uint64_t *cell_if_no_more;
} program_t;

/* Its address must lie in storage. */
ccw_t ccw_at(storage_t *storage, uint32_t address);

bool command_is_output(uint8_t command);
bool command_is_backward(uint8_t command);

/* From the CAW. */
void program_start(program_t *program, program_setting_t setting);

/* From the implied read of an IPL. */
void program_start_loading(program_t *program, program_setting_t setting);

void program_chain_command(program_t *program);

bool program_wants_byte(program_t *program);

/* These move the byte that is wanted. */
uint8_t program_give_byte(program_t *program);
void program_take_byte(program_t *program, uint8_t byte);

/* Whether the byte that is wanted goes to storage, at `ccw.data_address`. */
bool program_stores(const program_t *program);

/* The checks that so many more bytes of the CCW in control would meet, if none of them ended it. */
uint8_t program_checks_ahead(const program_t *program, unsigned bytes);

/* Whether another byte of input would be stored as the last of its CCW or IDAW, and if so where. */
bool program_next_byte_ends_area(const program_t *program, uint32_t *address);

void program_take_status(program_t *program, uint8_t status);

/* A request for command retry that the channel takes up. It then goes on as in command chaining. */
bool program_may_retry(const program_t *program);
void program_take_retry(program_t *program, uint8_t status);

void program_halt(program_t *program);

/* The status that ends a program which was halted some time before. */
void program_take_last_status(program_t *program, uint8_t status);

/* Whether the CCW in control would show a wrong length. */
bool program_shows_length(const program_t *program);

/* CCWs are numbered from 1 to `ccws_used`. Only the last TRAIL_LENGTH are kept. */
const trail_entry_t *program_trail(const program_t *program, uint64_t number);

csw_t program_csw(const program_t *program);

#endif
