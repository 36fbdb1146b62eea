/* The fields of a microinstruction, and the formats that the microprogram works on. The fields are
 * our own: they are only what a channel needs. */
#ifndef CHAN360_IBM2040_CODES_H
#define CHAN360_IBM2040_CODES_H

#include <stdbool.h>
#include <stdint.h>

#include "ibm2040/steps.h"

/* What enters the adder: a halfword, with an extension byte if it is an address. */
typedef enum {
    FROM_ZERO,
    FROM_A,
    FROM_B,
    FROM_C,
    FROM_D,
    FROM_T,
    FROM_LOCAL,
    FROM_MAIN,      /* the halfword fetched */
    FROM_MAIN_BYTE, /* the byte of it that A names */
    FROM_MPX,       /* the halfword of a UCW */
    FROM_BUS_IN,
    FROM_COMMAND,     /* C0 */
    FROM_C1_TWICE,    /* a byte for either half of a halfword */
    FROM_BUFFER,      /* W0 and W1 */
    FROM_UNIT,        /* the unit register */
    FROM_CPU_UNIT,    /* the instruction's unit */
    FROM_FOUND_UNIT,  /* the search's */
    FROM_UCW_ADDRESS, /* the unit, skewed four places */
    FROM_IO_ADDRESS,  /* the channel and the unit */
    FROM_FLAGS,       /* these three come before the extension of a word of local storage */
    FROM_CHECKS,
    FROM_KEY,
    FROM_STATUS, /* C1 and the channel status */
    FROM_LOG_ADDRESS,
    FROM_LOG_DATA,
    FROM_LOG_EXTENSION,
} ibm2040_source_t;

typedef enum {
    ADD_EMIT,
    EXTEND,    /* with C1 */
    NEXT_BYTE, /* add one, or for read backward subtract one */
} ibm2040_function_t;

typedef enum {
    TO_NOWHERE,
    TO_A,
    TO_B,
    TO_C,
    TO_D,
    TO_S,
    TO_T,
    TO_UNIT,
    TO_BUS_OUT,
    TO_CODE,
} ibm2040_destination_t;

/* The words of local storage, by their use. local_storage.c has their addresses. */
typedef enum {
    LOCAL_DATA, /* the data address; after an ending, the unit's status */
    LOCAL_CCW,  /* the next CCW's address */
    LOCAL_UCW,  /* the UCW's address */
    LOCAL_UNIT,
    LOCAL_FLAGS,
    LOCAL_BUFFER, /* the interrupt buffer */
    LOCAL_A,      /* the dump area */
    LOCAL_B,
    LOCAL_C,
    LOCAL_D,
    LOCAL_STATS,
    LOCAL_ROAR,
    LOCAL_LOG, /* whichever the log-out needs next */
} ibm2040_local_t;

/* A storage cycle. Those for control words and fixed locations add two to A. */
typedef enum {
    ACCESS_NONE,
    FETCH_DATA,
    FETCH_CCW,
    FETCH_FIXED,
    STORE_DATA,
    STORE_FIXED,
    READ_MPX,
    WRITE_MPX,
} ibm2040_access_t;

/* What the interface is told. */
typedef enum {
    SIGNAL_NONE,
    SIGNAL_OPEN,       /* a connection begins */
    SIGNAL_CLOSE,      /* it is over */
    SIGNAL_ADDRESS,    /* address out, and then select out */
    SIGNAL_COMMAND,    /* command out */
    SIGNAL_SERVICE,    /* service out */
    SIGNAL_LET_GO,     /* accept any status, and drop select out */
    SIGNAL_STACK,      /* command out, until the unit has left */
    SIGNAL_DISCONNECT, /* for Halt I/O */
    SIGNAL_WILL_CHAIN, /* suppress out for a channel end, if the CCW chains */
    SIGNAL_CHAIN,      /* suppress out until the unit is selected again */
    SIGNAL_CANCEL,     /* it will not be */
    SIGNAL_BURST,
    SIGNAL_SILENT, /* the unit that took a poll gives no address */
    SIGNAL_SUPPRESS,
    SIGNAL_DROP_OPERATIONAL,
    SIGNAL_RAISE_OPERATIONAL,
    SIGNAL_RESET_OVER,
} ibm2040_signal_t;

/* What the other units are told. */
typedef enum {
    ORDER_NONE,
    ORDER_DUMP,
    ORDER_UNDUMP,
    ORDER_PUT_AWAY,
    ORDER_TAKE_CPU,
    ORDER_GO_ON,
    ORDER_RELEASE,
    ORDER_PROBE,
    ORDER_UCW_FLAGS,
    ORDER_UCW_CHECKS,
    ORDER_CAW_KEY,
    ORDER_CCW_FLAGS,
    ORDER_NO_TIC,
    ORDER_TIC,
    ORDER_PROGRAM_CHECK,
    ORDER_INTERFACE_CHECK,
    ORDER_BEGIN_DATA,
    ORDER_TAKE_BYTE,
    ORDER_GIVE_BYTE,
    ORDER_MOVE_BUFFER,
    ORDER_STOP,
    ORDER_MEASURE,
    ORDER_HALT,
    ORDER_END,
    ORDER_TOLD,
    ORDER_FORGET,
    ORDER_POST,
    ORDER_WITHDRAW,
    ORDER_WITHDRAW_UNIT,
    ORDER_NEXT_BLOCK,
} ibm2040_order_t;

/* What a branch can ask. conditions.c says what each means. */
typedef enum {
    IF_NEVER,
    IF_SELECTOR,
    IF_LATE,
    IF_ZERO,

    IF_FREE,
    IF_UNOBTAINABLE,
    IF_ADDRESS_IN,
    IF_SHORT_BUSY,
    IF_STATUS_IN,
    IF_ANSWERED,
    IF_DEPARTED,
    IF_WRONG_ADDRESS,
    IF_BAD_PARITY,
    IF_STACKED,
    IF_DISCONNECTING,
    IF_NO_MODIFIER,

    IF_SERVING,
    IF_LOADING,
    IF_INTERRUPTION,
    IF_TEST_IO,
    IF_HALT_IO,
    IF_PROBING,
    IF_BAD_UNIT,
    IF_STATUS_ONLY,

    IF_IDLE,
    IF_ENDED,
    IF_NOT_WORKING,
    IF_UNCHANGED,
    IF_SKIP,
    IF_STOPPED,
    IF_ANY_CHECK,
    IF_CONTROL_CHECK,

    IF_REFUSED,
    IF_TIC,
    IF_BAD_TIC,
    IF_TIC_ASTRAY,
    IF_BAD_CCW,

    IF_STATUS,
    IF_NORMAL,
    IF_CHAINS,
    IF_AWAITS,
    IF_AVAILABLE,
    IF_KEEPS,

    IF_NO_ROOM,
    IF_MUST_STACK,
    IF_MAY_QUEUE_UNIT,
    IF_OWN_ENDING,

    IF_NO_LOG,
    IF_MORE_BLOCKS,
} ibm2040_condition_t;

enum {
    SOURCE_BITS = 5,
    FUNCTION_BITS = 2,
    DESTINATION_BITS = 4,
    LOCAL_BITS = 4,
    ACCESS_BITS = 3,
    SIGNAL_BITS = 5,
    ORDER_BITS = 5,
    CONDITION_BITS = 6,
};

typedef struct {
    uint8_t condition;
    uint8_t target;
} ibm2040_branch_t;

typedef struct {
    uint16_t emit; /* a constant; with Mpx storage, the number of the UCW's halfword */
    uint8_t from;
    uint8_t function;
    uint8_t to;
    uint8_t local; /* the word that is read */
    bool writes;   /* the result replaces it */
    bool clears_b;
    uint8_t access;
    uint8_t signal;
    uint8_t order;
    ibm2040_branch_t first;
    ibm2040_branch_t second;
    uint8_t next; /* if neither branch is taken */
    bool calls;   /* RETURN will lead to the step after this one */
} ibm2040_microinstruction_t;

/* The op code of a UCW. The manual has 4 for a read; the others are ours. */
typedef enum {
    OP_IDLE,
    OP_WRITE,
    OP_HALTED,
    OP_ENDED,
    OP_READ,
    OP_READ_BACKWARD,
} ibm2040_op_t;

/* What the interrupt buffer holds. */
typedef enum {
    HOLDS_NOTHING,
    HOLDS_UNIT, /* whose status is stacked */
    HOLDS_ENDING,
    HOLDS_PCI,
} ibm2040_holds_t;

typedef enum {
    CC_AVAILABLE,
    CC_CSW_STORED, /* for Test Channel: an interruption is pending */
    CC_BUSY,
    CC_NOT_OPERATIONAL,
} ibm2040_condition_code_t;

/* The halfwords of a UCW. */
typedef enum {
    UCW_COUNT,
    UCW_DATA_ADDRESS,
    UCW_FLAGS,
    UCW_CCW_ADDRESS,
    UCW_CHECKS,
    UCW_HALFWORDS,
} ibm2040_ucw_t;

/* The bits of `buffer.full`. */
enum {
    W0 = 0x10,
    W1 = 0x08,
    W3 = 0x02,
    W4 = 0x01,
};

/* The registers that have a parity bit. */
enum {
    PARITY_T0 = 0x10,
    PARITY_T1 = 0x08,
    PARITY_FLAGS = 0x04,
    PARITY_W0 = 0x02,
    PARITY_BUS_OUT = 0x01,
    PARITY_BITS = 5,
};

enum {
    HALFWORD = 2, /* bytes */
    HALFWORD_BITS = 16,
    ADDRESS_MASK = 0xFFFFFF,
    OP_BITS = 3,
    OP_MASK = 7,
    HOLDS_BITS = 2,

    UNIT_COUNT = 256,
    UCW_SKEW = 4,
    MPX_WORDS = UCW_HALFWORDS * UNIT_COUNT,
    MPX_ADDRESS_BITS = 11,
    LOCAL_WORDS = 128,
    LOCAL_ADDRESS_BITS = 7,

    BUFFER_BYTES = 5,
    ROBAR_BITS = 12,
};

#endif
