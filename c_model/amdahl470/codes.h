/* The sizes and codes of the 470's C-Unit. The manual names the engines and the stores, but gives
 * no state machine, so every code but the check bits is our own. */
#ifndef CHAN360_AMDAHL470_CODES_H
#define CHAN360_AMDAHL470_CODES_H

#include "chan360/architecture.h"
#include "chan360/ports.h"

enum {
    /* The shifting channel state, and the places that the engines see. An engine that updates an
     * entry does so on its way to the next place. */
    PLACE_COUNT = 16,
    CHANNEL_BITS = 4,
    CICL_PLACE = 0,
    CICL_SPACING = 8, /* from its first port to its second */
    DACL_POST_PLACE = 4,
    OCL_PLACE = 5,
    DACL_SCAN_PLACE = 6,
    QUADRANT = 4, /* channels that compete for one access to the buffer store */

    /* The channel buffer store. A pointer has one bit more than a buffer needs, so that a full
     * buffer differs from an empty one. */
    WORD_BYTES = 4,
    BUFFER_BYTES = 32,
    FULL_BUFFER = BUFFER_BYTES - 1, /* too full for a pair of bytes */
    POINTER_BITS = 6,
    POINTER_MASK = (1 << POINTER_BITS) - 1,
    CBS_CHANNEL_WORDS = 16,
    CBS_ADDRESS_WORD = BUFFER_BYTES / WORD_BYTES, /* the key, the IDA flag and the data address */
    CBS_WORDS = PLACE_COUNT * CBS_CHANNEL_WORDS,
    ALL_WORD_LANES = 0x0F,

    /* The subchannel stores: the pool, and then one for each channel that is a selector. */
    SUBCHANNEL_COUNT = CHAN360_POOL_SIZE + PLACE_COUNT,
    SUBCHANNEL_BITS = 11,
    SSS_BITS = 4,

    /* The extended logout is counted in the four bits of a subchannel's status. */
    LOG_DOUBLEWORD = 64 / SSS_BITS,
    LOG_FIRST_STATUS = 8 * LOG_DOUBLEWORD,

    BYTE_MASK = CHAN360_DOUBLEWORD - 1,
    ALL_LANES = 0xFF,
    ADDRESS_MASK = CHAN360_MAX_STORAGE - 1,
    BLOCK_MASK = CHAN360_KEY_BLOCK - 1,
};

/* Global transfer state: where a channel's interface is. */
typedef enum {
    GTS_IDLE,
    GTS_PRESENT, /* the address is on bus out */
    GTS_ADDRESS,
    GTS_SELECT,
    GTS_SHORT_BUSY,
    GTS_POLL,
    GTS_AWAIT_UNIT,
    GTS_IDENTIFY, /* the OCL is to look up the unit that was polled */
    GTS_CONNECTED,
    GTS_STATUS, /* the OCL is to judge it */
    GTS_ACCEPT,
    GTS_STACK,
    GTS_HALT,
    GTS_OUTCOME, /* the connection is over, and the OCL is to hear how */
    GTS_BEFORE_RESET,
    GTS_RESET,
    GTS_AFTER_RESET,
} amdahl470_gts_t;

typedef enum {
    OUTCOME_STATUS,
    OUTCOME_SHORT_BUSY,
    OUTCOME_LEFT,
    OUTCOME_HALTED,
    OUTCOME_NO_SELECTION,
    OUTCOME_FAULT,
} amdahl470_outcome_t;

typedef enum {
    OPERATION_READ,
    OPERATION_READ_BACKWARD,
    OPERATION_SKIP,
    OPERATION_WRITE,
} amdahl470_operation_t;

/* Why storage gave or took no data. */
typedef enum {
    REFUSAL_NONE,
    REFUSAL_INVALID,
    REFUSAL_PROTECTED,
} amdahl470_refusal_t;

/* The causes of machine checks, named for their bits in the extended logout. */
typedef enum {
    CDC_STORAGE_DATA = 1 << 10,   /* CDC(0) */
    CDC_BUS_IN = 1 << 9,          /* CDC(3) */
    IFCC_SEQUENCE = 1 << 8,       /* IFCC(0) */
    IFCC_BUS_IN = 1 << 7,         /* IFCC(1): an address or status */
    IFCC_DISCONNECT_IN = 1 << 6,  /* IFCC(2) */
    CCC_STORAGE_ADDRESS = 1 << 5, /* CCC(4) */
    CCC_CONTROL_WORD = 1 << 4,    /* CCC(5) */
    CCC_IO_ADDRESS = 1 << 3,      /* CCC(6) */
    MULTIPLE_CDC = 1 << 2,
    MULTIPLE_IFCC = 1 << 1,
    MULTIPLE_CCC = 1 << 0,

    ANY_CDC = CDC_STORAGE_DATA | CDC_BUS_IN,
    ANY_IFCC = IFCC_SEQUENCE | IFCC_BUS_IN | IFCC_DISCONNECT_IN,
    ANY_CCC = CCC_STORAGE_ADDRESS | CCC_CONTROL_WORD | CCC_IO_ADDRESS,
} amdahl470_cause_t;

/* The in tag that awaits an answer. */
typedef enum {
    TAG_NONE,
    TAG_ADDRESS,
    TAG_STATUS,
    TAG_SERVICE,
    TAG_SEVERAL,
} amdahl470_tag_t;

typedef enum {
    ANSWER_NONE,
    ANSWER_SERVICE,
    ANSWER_COMMAND,
    ANSWER_STACK,
} amdahl470_answer_t;

typedef enum {
    DACL_IDLE,
    DACL_READ_ADDRESS,
    DACL_READ_LEFT,
    DACL_READ_RIGHT,
    DACL_STORAGE,
    DACL_WRITE_LEFT,
    DACL_WRITE_RIGHT,
    DACL_WRITE_ADDRESS,
} amdahl470_dacl_step_t;

typedef enum {
    SUBCHANNEL_AVAILABLE,
    SUBCHANNEL_WORKING,
    SUBCHANNEL_AWAITING, /* channel end has come, and device end will chain */
    SUBCHANNEL_ENDED,
} amdahl470_subchannel_state_t;

typedef enum {
    JOB_NONE,
    /* For a channel */
    JOB_NEXT_BLOCK,
    JOB_CHAIN_DATA,
    JOB_RECONNECT,
    JOB_STATUS,
    /* For the CPU */
    JOB_START,
    JOB_TEST,
    JOB_HALT,
    JOB_TEST_CHANNEL,
    JOB_STORE_ID,
    JOB_INTERRUPT,
    JOB_LOAD,
} amdahl470_job_t;

/* OCL local state: the step of its job. */
typedef enum {
    OLS_IDLE,
    OLS_LOCATE,
    OLS_FETCH_SUBCHANNEL,
    OLS_GATHER,
    OLS_DECIDE,
    OLS_SWAP,
    OLS_LOAD_CHANNEL,
    OLS_REPORT,
    OLS_GATHER_LOG,
    OLS_STORE_SUBCHANNEL,
    OLS_POST,
    /* Each of these is a storage cycle. */
    OLS_FETCH_CAW,
    OLS_FETCH_CCW,
    OLS_FETCH_IDAW,
    OLS_FETCH_LOG_POINTER,
    OLS_STORE_LOG,
    OLS_STORE_CSW,
    OLS_STORE_ID,
    OLS_STORE_IPL_UNIT,
} amdahl470_ols_t;

typedef enum {
    VERDICT_NONE,
    /* Only a condition code */
    VERDICT_AVAILABLE,
    VERDICT_PENDING,
    VERDICT_BUSY,
    VERDICT_NOT_OPERATIONAL,
    /* Other work for the CPU */
    VERDICT_STORE_ID,
    VERDICT_HALT,
    VERDICT_TEST,
    VERDICT_START,
    VERDICT_LOAD,
    VERDICT_LOADED,
    VERDICT_ABANDON,
    /* A channel program's course */
    VERDICT_STARTED,
    VERDICT_NEXT_BLOCK,
    VERDICT_CHAIN_DATA,
    VERDICT_PARK,
    VERDICT_RESUME,
    VERDICT_AWAIT,
    VERDICT_CHAIN,
    VERDICT_END,
    VERDICT_STACK,
    /* Each of these stores a CSW. */
    VERDICT_PCI,
    VERDICT_TAKE,        /* the subchannel's, which is then free */
    VERDICT_REPORT_TEST, /* what a test found, apart from any subchannel */
} amdahl470_verdict_t;

enum {
    GTS_BITS = 5,
    PENDING_BITS = 9,
    COUNTER_BITS = 9,
    OUTCOME_BITS = 3,
    CAUSE_BITS = 11,
    TAG_BITS = 3,
    DACL_STEP_BITS = 3,
    JOB_BITS = 4,
    OLS_BITS = 5,
    VERDICT_BITS = 5,
};

#endif
