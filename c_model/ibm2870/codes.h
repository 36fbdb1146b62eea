/* The codes and field sizes that the 2870's units share. */
#ifndef CHAN360_IBM2870_CODES_H
#define CHAN360_IBM2870_CODES_H

/* A port is an interface with its subchannel logic: 0 is the multiplex one, and 1 to 4 are the
 * selector subchannels (SSCs). */
enum {
    MULTIPLEX = 0,
    SELECTOR_COUNT = 4,
    PORT_COUNT = 1 + SELECTOR_COUNT,
    PORT_BITS = 3,
    FIRST_SELECTOR_UNIT = 0xC0,
    UNITS_OF_A_SELECTOR = 0x10,

    WORDS_OF_A_UNIT = 4,
    LOCAL_WORDS = 256 * WORDS_OF_A_UNIT,
    LOCAL_ADDRESS_BITS = 10,

    BYTE_BITS = 3,
    BYTE_MASK = 7,
    ADDRESS_BYTES = 3,
    ADDRESS_MASK = 0xFFFFFF,
    TWO_DOUBLEWORDS = 16,
    LOG_ADDRESS = 304,
    LOG_WORDS = 3,
    LANE_0 = 0x80,
    ALL_LANES = 0xFF,
};

/* Where an interface is in its signal sequence. */
typedef enum {
    TAGS_IDLE,
    TAGS_PRESENT,      /* the address is settling on bus out */
    TAGS_ADDRESS,      /* address out is up */
    TAGS_SELECT,       /* and select out */
    TAGS_SHORT_BUSY,   /* status has come in place of operational in */
    TAGS_POLL,         /* select out answers request in */
    TAGS_AWAIT_UNIT,   /* operational in is up, and address in is due */
    TAGS_COMMAND,      /* the command is settling on bus out */
    TAGS_ANSWERED,     /* command out or service out is up */
    TAGS_CONNECTED,    /* between two tags */
    TAGS_SERVICE,      /* service in awaits an answer */
    TAGS_BYTE,         /* a byte is settling on bus out */
    TAGS_STATUS,       /* status in awaits an answer */
    TAGS_ACCEPT,       /* suppress out is settling */
    TAGS_STACKED,      /* command out stays up until the unit has left */
    TAGS_HALT,         /* interface disconnect */
    TAGS_BEFORE_RESET, /* selective reset */
    TAGS_RESET,
    TAGS_AFTER_RESET,
} ibm2870_tag_step_t;

/* How a connection can end without status in to answer. */
typedef enum {
    OUTCOME_NONE,
    OUTCOME_NO_SELECTION,
    OUTCOME_SHORT_BUSY,
    OUTCOME_HALTED,
    OUTCOME_WRONG_ADDRESS, /* from here on, an interface control check */
    OUTCOME_TAG_SEQUENCE,
    OUTCOME_BAD_STATUS,
    OUTCOME_DISCONNECT_IN,
    OUTCOME_BAD_ADDRESS, /* and these two stop the whole channel */
    OUTCOME_TIME_OUT,
} ibm2870_outcome_t;

/* What the tags do about service in or status in. */
typedef enum {
    ANSWER_NONE,
    ANSWER_ACCEPT,  /* service out */
    ANSWER_RELEASE, /* service out, and the unit may leave */
    ANSWER_REFUSE,  /* command out: stop, or stack */
} ibm2870_answer_t;

/* What the main channel says to the port that it serves. From REPLY_STACK on, it is about status.
 */
typedef enum {
    REPLY_NONE,
    REPLY_BYTE,
    REPLY_STOP,
    REPLY_STACK,
    REPLY_CHAIN,       /* the next command follows */
    REPLY_AWAIT_CHAIN, /* it will, after device end */
    REPLY_AWAIT,       /* an IPL needs device end, though no command follows */
    REPLY_END,
    REPLY_HOLD, /* the end, with an interruption */
} ibm2870_reply_t;

/* What the main channel has been granted for. */
typedef enum {
    JOB_NONE,
    JOB_DATA,
    JOB_STATUS,
    JOB_CHAIN, /* pseudo Start I/O */
    JOB_START,
    JOB_TEST,
    JOB_HALT,
    JOB_LOAD,
    JOB_ENDING, /* these three answer an interrupt response */
    JOB_PCI,
    JOB_PSEUDO_TEST,
    JOB_SEARCH,
    JOB_PSEUDO_LOG,
    JOB_LOCAL_TEST,
} ibm2870_job_t;

/* The steps of the main channel's sequences. Each is a local storage cycle, a main storage cycle,
 * or one tick of logic. */
typedef enum {
    STEP_IDLE,
    STEP_FETCH_UCW_0,
    STEP_DISPATCH,
    STEP_FETCH_UCW_1,
    STEP_MOVE_BYTE,
    STEP_STORE_DATA,
    STEP_ADVANCE,
    STEP_PRIME,
    STEP_FETCH_DATA,
    STEP_DELIVER,
    STEP_STORE_UCW_1,
    STEP_FETCH_CAW,
    STEP_FETCH_UCW_2,
    STEP_SKIP_CCW,
    STEP_FETCH_CCW,
    STEP_STORE_UCW_2,
    STEP_FETCH_UCW_3,
    STEP_FETCH_IDAW,
    STEP_STORE_UCW_3,
    STEP_FINISH,
    STEP_GATHER,
    STEP_JUDGE,
    STEP_FETCH_CSW,
    STEP_ASSEMBLE,
    STEP_KEEP_CSW,
    STEP_STORE_CSW,
    STEP_STORE_IPL_UNIT,
    STEP_RELEASE,
    STEP_STORE_UCW_0,
    STEP_END,
    STEP_LOG_IN_3, /* log word 3 goes to UCW 1 */
    STEP_LOG_IN_FETCH,
    STEP_LOG_IN_2, /* UCW 2 goes to UCW 3 */
    STEP_LOG_1,
    STEP_FETCH_LOG_2,
    STEP_LOG_2,
    STEP_FETCH_LOG_3,
    STEP_LOG_3,
    STEP_TEST_FETCH, /* the local storage test */
    STEP_TEST_STORE,
    STEP_TEST_ON,
} ibm2870_step_t;

/* What the main channel decides, in STEP_DISPATCH or STEP_JUDGE. */
typedef enum {
    VERDICT_NONE,
    VERDICT_PROCEED,
    VERDICT_STOP,
    VERDICT_AVAILABLE,
    VERDICT_BUSY,
    VERDICT_NOT_OPERATIONAL,
    VERDICT_TAKE, /* the CSW in UCW 2 */
    VERDICT_SELECT,
    VERDICT_HALT,
    VERDICT_REPORT, /* status, straight to the CSW */
    VERDICT_CHAIN,
    VERDICT_AWAIT,
    VERDICT_STACK,
    VERDICT_POST, /* an interruption */
    VERDICT_LOADED,
    VERDICT_ABANDON,
} ibm2870_verdict_t;

/* UCW 0, bits 6 and 7. */
typedef enum {
    OPERATION_IDLE,
    OPERATION_WRITE,
    OPERATION_READ,
    OPERATION_READ_BACKWARD,
} ibm2870_operation_t;

/* What the interrupt queue holds. */
typedef enum {
    QUEUE_EMPTY,
    QUEUE_ENDING,
    QUEUE_PCI,
    QUEUE_UNIT, /* a unit has status stacked */
} ibm2870_queued_t;

enum {
    TAG_STEP_BITS = 5,
    OUTCOME_BITS = 4,
    ANSWER_BITS = 2,
    REPLY_BITS = 4,
    JOB_BITS = 4,
    STEP_BITS = 6,
    VERDICT_BITS = 4,
    OPERATION_BITS = 2,
    QUEUED_BITS = 2,
};

#endif
