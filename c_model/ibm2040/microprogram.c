/* The microprogram of both kinds of channel, which is their read-only storage.
 *
 * A microinstruction takes one cycle, or four if it has a storage cycle. Everything in it takes
 * effect at its end, and its branches see the state before that. Unless it says otherwise, the
 * step below it comes next.
 *
 * Dump, undump and initial selection have the lengths that the manual gives ("Dump/Undump", "IPL
 * Machine Status Chart for Multiplex Channel"). The listings are in another book, so the rest is
 * ours. */
#include "ibm2040/logic.h"

#define MOVE(source, destination) .from = FROM_##source, .to = TO_##destination
#define EMIT(value, destination)  .emit = (value), .to = TO_##destination
#define READ(word, destination)   .local = LOCAL_##word, MOVE(LOCAL, destination)
#define WRITE(word)               .local = LOCAL_##word, .writes = true
#define LOOK_AT(word)             .local = LOCAL_##word
#define READ_UCW(halfword)        .access = READ_MPX, .emit = UCW_##halfword, .from = FROM_MPX
#define WRITE_UCW(halfword)       .access = WRITE_MPX, .emit = UCW_##halfword
#define POST(holds)                                                                                \
    .emit = HOLDS_##holds << CHAR_BIT, WRITE(BUFFER), .order = ORDER_POST, GO(STEP_ATTEND)

#define IF(condition, target)      .first = {IF_##condition, (target)}
#define ELSE_IF(condition, target) .second = {IF_##condition, (target)}
#define GO(target)                 .next = (target)
#define CALL(target)               .next = (target), .calls = true

/* B carries in the last of so many passes. */
#define COUNT(passes) MOVE(B, B), .emit = (UINT16_MAX + (passes)) / (passes)
#define CLEAR_B       .clears_b = true

#define CHECK .order = ORDER_INTERFACE_CHECK

enum {
    /* Passes of the loops, and the times that they make */
    FREE_PASSES = 65536, /* of two steps: 81.9 ms */
    REPLY_PASSES = 32,   /* of three: 60 us */
    STATUS_PASSES = 32,  /* of two: 40 us */
    PASSES_20_US = 32,
    PASSES_40_US = 64,
    PASSES_80_US = 128,
    BURST_PASSES = 52, /* a unit that stays for 32 us is in burst mode */
    RESET_PASSES = 10, /* 6 us */

    CSW_STATUS_ADDRESS = CHAN360_CSW_ADDRESS + 4,
    REST_OF_CCW = CHAN360_DOUBLEWORD - HALFWORD,

    IPL_COMMAND = CHAN360_COMMAND_READ << CHAR_BIT,
    IPL_FLAGS = 0x6010, /* chain command and SILI; the 10 is in the manual's trace */
    IPL_COUNT = 24,
    IPL_UNIT_ADDRESS = 2,
};

// clang-format off
const ibm2040_microinstruction_t ibm2040_microprogram[STEP_COUNT] = {
    /* Dispatch. The clock stops in IDLE. A routine that was dispatched returns to ATTEND. */
    [STEP_IDLE]         = {GO(DISPATCH)},
    [STEP_ATTEND]       = {GO(DISPATCH)},

    /* Dump and undump. A selector saves A and D alone. There is no CPU whose stats and ROAR could
     * be saved, so those two words are zero. */
    [STEP_DUMP]         = {.order = ORDER_DUMP},
    [STEP_DUMP_A]       = {.from = FROM_A, WRITE(A)},
    [STEP_DUMP_D]       = {.from = FROM_D, WRITE(D), IF(SELECTOR, DISPATCH)},
    [STEP_DUMP_B]       = {.from = FROM_B, WRITE(B)},
    [STEP_DUMP_C]       = {.from = FROM_C, WRITE(C)},
    [STEP_DUMP_STATS]   = {WRITE(STATS)},
    [STEP_DUMP_ROAR]    = {WRITE(ROAR), GO(DISPATCH)},
    [STEP_UNDUMP_ROAR]  = {READ(ROAR, NOWHERE)},
    [STEP_UNDUMP_STATS] = {READ(STATS, NOWHERE)},
    [STEP_UNDUMP_C]     = {READ(C, C)},
    [STEP_UNDUMP_B]     = {READ(B, B)},
    [STEP_UNDUMP_D]     = {READ(D, D)},
    [STEP_UNDUMP_A]     = {READ(A, A), .order = ORDER_UNDUMP},
    [STEP_UNDUMP]       = {GO(DISPATCH)},

    /* Each of these loops is dispatched again for as long as its cause lasts. */
    [STEP_WAIT_POLL]   = {COUNT(PASSES_40_US), IF(LATE, STEP_SILENT_UNIT), GO(DISPATCH)},
    [STEP_WAIT_ANSWER] = {COUNT(PASSES_80_US), IF(LATE, STEP_STUCK_ANSWER), GO(DISPATCH)},
    [STEP_WAIT_TAG]    = {COUNT(BURST_PASSES), IF(LATE, STEP_BURST), GO(DISPATCH)},
    [STEP_WAIT_LEAVE]  = {COUNT(PASSES_80_US), IF(LATE, STEP_STUCK_UNIT), GO(DISPATCH)},
    [STEP_WAIT_CHAIN]  = {COUNT(PASSES_20_US), IF(LATE, STEP_STUCK_IN_CHAIN), GO(DISPATCH)},
    [STEP_SILENT_UNIT] = {.signal = SIGNAL_SILENT, GO(STEP_ATTEND)},
    [STEP_BURST]       = {.signal = SIGNAL_BURST, GO(DISPATCH)},

    /* Subroutines: a UCW comes to the registers, and goes back. A selector's never leaves them. */
    [STEP_FETCH_UCW]          = {MOVE(UCW_ADDRESS, A), WRITE(UCW), IF(SELECTOR, RETURN)},
    [STEP_FETCH_COUNT]        = {READ_UCW(COUNT), .to = TO_T},
    [STEP_FETCH_FLAGS]        = {READ_UCW(FLAGS), .to = TO_C, .order = ORDER_UCW_FLAGS},
    [STEP_FETCH_DATA_ADDRESS] = {READ_UCW(DATA_ADDRESS), .function = EXTEND, WRITE(DATA)},
    [STEP_FETCH_CHECKS]       = {READ_UCW(CHECKS), .to = TO_C, .order = ORDER_UCW_CHECKS},
    [STEP_FETCH_CCW_ADDRESS]  = {READ_UCW(CCW_ADDRESS), .function = EXTEND, WRITE(CCW), GO(RETURN)},
    [STEP_STORE_UCW]          = {READ(UCW, A), .order = ORDER_PUT_AWAY},
    [STEP_STORE_COUNT]        = {WRITE_UCW(COUNT), .from = FROM_T},
    [STEP_STORE_DATA_ADDRESS] = {WRITE_UCW(DATA_ADDRESS), READ(DATA, NOWHERE)},
    [STEP_STORE_FLAGS]        = {WRITE_UCW(FLAGS), .from = FROM_FLAGS, LOOK_AT(DATA),
                                 IF(UNCHANGED, RETURN)},
    [STEP_STORE_CCW_ADDRESS]  = {WRITE_UCW(CCW_ADDRESS), READ(CCW, NOWHERE)},
    [STEP_STORE_CHECKS]       = {WRITE_UCW(CHECKS), .from = FROM_CHECKS, LOOK_AT(CCW), GO(RETURN)},

    /* A unit has taken a poll ("Mpx Data Service"), or its service was broken off for the CPU. */
    [STEP_POLLED]     = {MOVE(BUS_IN, UNIT), WRITE(UNIT), .signal = SIGNAL_OPEN,
                         CALL(STEP_FETCH_UCW)},
    [STEP_CHECK_POLL] = {IF(WRONG_ADDRESS, STEP_BAD_REPLY)},
    [STEP_PROCEED]    = {.signal = SIGNAL_COMMAND, GO(STEP_ATTEND)},
    [STEP_RESUME]     = {READ(UNIT, UNIT), .signal = SIGNAL_OPEN, CALL(STEP_FETCH_UCW)},
    [STEP_RESUMED]    = {GO(DISPATCH)},

    /* The multiplexer moves a byte in seven cycles. */
    [STEP_READ_BYTE]    = {MOVE(BUS_IN, C), .signal = SIGNAL_SERVICE, .order = ORDER_TAKE_BYTE},
    [STEP_READ_ADDRESS] = {READ(DATA, A), IF(SKIP, STEP_ADVANCE)},
    [STEP_STORE_BYTE]   = {.access = STORE_DATA, .from = FROM_C1_TWICE, GO(STEP_ADVANCE)},
    [STEP_WRITE_BYTE]   = {READ(DATA, A)},
    [STEP_FETCH_BYTE]   = {.access = FETCH_DATA, MOVE(MAIN_BYTE, BUS_OUT),
                           IF(REFUSED, STEP_NO_BYTE)},
    [STEP_GIVE_BYTE]    = {.signal = SIGNAL_SERVICE, .order = ORDER_GIVE_BYTE},
    [STEP_ADVANCE]      = {.from = FROM_A, .function = NEXT_BYTE, WRITE(DATA), GO(DISPATCH)},
    [STEP_NO_BYTE]      = {MOVE(ZERO, BUS_OUT)},
    [STEP_STOP_DATA]    = {.signal = SIGNAL_COMMAND, .order = ORDER_STOP, GO(STEP_ATTEND)},

    /* A selector's buffer service, for a halfword or a byte. */
    [STEP_EMPTY_BUFFER] = {.access = STORE_DATA, .from = FROM_BUFFER, .order = ORDER_MOVE_BUFFER,
                           GO(STEP_ATTEND)},
    [STEP_SKIP_BUFFER]  = {.order = ORDER_MOVE_BUFFER, GO(STEP_ATTEND)},
    [STEP_FILL_BUFFER]  = {.access = FETCH_DATA, .from = FROM_MAIN, .order = ORDER_MOVE_BUFFER,
                           GO(STEP_ATTEND)},

    [STEP_HALT_BUSY]  = {.signal = SIGNAL_DISCONNECT, GO(STEP_ATTEND)},
    [STEP_CLOSE]      = {.signal = SIGNAL_CLOSE, GO(STEP_ATTEND)},

    /* Subroutine: the next CCW, or that to which a TIC or the CAW leads ("I/O Program Checks").
     * The CSW will name the CCW that was bad, or else the TIC that led outside storage. */
    [STEP_FETCH_CCW]   = {READ(CCW, A), .order = ORDER_NO_TIC, GO(STEP_CCW_COMMAND)},
    [STEP_FOLLOW_TIC]  = {READ(DATA, A), .order = ORDER_TIC, IF(STOPPED, STEP_CCW_FAILED),
                          ELSE_IF(BAD_TIC, STEP_BAD_CCW)},
    [STEP_CCW_COMMAND] = {.access = FETCH_CCW, MOVE(MAIN, C), IF(TIC_ASTRAY, STEP_CCW_FAILED)},
    [STEP_CCW_KEEP]    = {.from = FROM_A, .emit = REST_OF_CCW, WRITE(CCW),
                          IF(STOPPED, STEP_CCW_FAILED)},
    [STEP_CCW_ADDRESS] = {.access = FETCH_CCW, MOVE(MAIN, S), .function = EXTEND, WRITE(DATA),
                          IF(TIC, STEP_FOLLOW_TIC)},
    [STEP_CCW_FLAGS]   = {.access = FETCH_CCW, .from = FROM_MAIN, .order = ORDER_CCW_FLAGS,
                          IF(BAD_CCW, STEP_BAD_CCW)},
    [STEP_CCW_COUNT]   = {.access = FETCH_CCW, MOVE(MAIN, T), IF(ZERO, STEP_BAD_CCW), GO(RETURN)},
    [STEP_BAD_CCW]     = {.order = ORDER_PROGRAM_CHECK},
    [STEP_CCW_FAILED]  = {IF(CONTROL_CHECK, STEP_LOG), GO(RETURN)},

    /* Command chaining */
    [STEP_CHAIN_COMMAND] = {IF(NO_MODIFIER, STEP_NEXT_COMMAND)},
    [STEP_SKIP_CCW]      = {.from = FROM_LOCAL, .emit = CHAN360_DOUBLEWORD, WRITE(CCW)},
    [STEP_NEXT_COMMAND]  = {CALL(STEP_FETCH_CCW)},
    [STEP_CHECK_CCW]     = {IF(STOPPED, STEP_NO_STATUS)},

    /* Initial selection, with the command in C0. ADDRESS_OUT is step 0 of the manual's trace. */
    [STEP_SELECT]         = {LOOK_AT(BUFFER), .order = ORDER_WITHDRAW_UNIT, .signal = SIGNAL_OPEN,
                             CLEAR_B},
    [STEP_FREE_COUNT]     = {COUNT(FREE_PASSES), IF(LATE, STEP_NOT_FREE)},
    [STEP_FREE_TEST]      = {IF(FREE, STEP_PRESENT), GO(STEP_FREE_COUNT)},
    [STEP_PRESENT]        = {MOVE(UNIT, BUS_OUT), CLEAR_B},
    [STEP_ADDRESS_OUT]    = {.signal = SIGNAL_ADDRESS},
    [STEP_REPLY_UNIT]     = {IF(UNOBTAINABLE, STEP_NO_UNIT)},
    [STEP_REPLY_TAGS]     = {IF(ADDRESS_IN, STEP_COMPARE), ELSE_IF(SHORT_BUSY, STEP_UNIT_BUSY)},
    [STEP_REPLY_COUNT]    = {COUNT(REPLY_PASSES), IF(LATE, STEP_NO_REPLY), GO(STEP_REPLY_UNIT)},
    [STEP_COMPARE]        = {IF(WRONG_ADDRESS, STEP_WRONG_ADDRESS),
                             ELSE_IF(HALT_IO, STEP_HALT_UNIT)},
    [STEP_COMMAND_BYTE]   = {MOVE(COMMAND, BUS_OUT), CLEAR_B},
    [STEP_COMMAND_OUT]    = {.signal = SIGNAL_COMMAND},
    [STEP_SORT_SELECTION] = {IF(PROBING, STEP_STATUS_COUNT), ELSE_IF(SELECTOR, STEP_KEEP_UNIT)},
    [STEP_KEEP_UCW]       = {READ(UCW, A)},
    [STEP_KEEP_KEY]       = {WRITE_UCW(COUNT), .from = FROM_T, CALL(STEP_STORE_CCW_ADDRESS)},
    [STEP_KEEP_FLAGS]     = {.from = FROM_FLAGS, WRITE(FLAGS)},
    [STEP_KEEP_UNIT]      = {.from = FROM_UNIT, WRITE(UNIT)},
    [STEP_STATUS_COUNT]   = {COUNT(STATUS_PASSES), IF(LATE, STEP_NO_STATUS_IN)},
    [STEP_STATUS_TEST]    = {IF(STATUS_IN, STEP_INITIAL_STATUS), GO(STEP_STATUS_COUNT)},
    [STEP_INITIAL_STATUS] = {MOVE(BUS_IN, C), IF(BAD_PARITY, STEP_BAD_REPLY),
                             ELSE_IF(PROBING, STEP_LET_GO)},
    [STEP_ZERO_TEST]      = {IF(STATUS, STEP_JUDGE)},
    [STEP_BEGIN_DATA]     = {.signal = SIGNAL_SERVICE, .order = ORDER_BEGIN_DATA, CLEAR_B},
    [STEP_ACCEPTED]       = {COUNT(PASSES_40_US), IF(LATE, STEP_UNFINISHED),
                             ELSE_IF(ANSWERED, STEP_GO_ON), GO(STEP_ACCEPTED)},
    [STEP_GO_ON]          = {.order = ORDER_GO_ON, GO(DISPATCH)},
    [STEP_NO_UNIT]        = {IF(INTERRUPTION, STEP_MISSING_INTERRUPTER),
                             ELSE_IF(SERVING, STEP_NOT_OPERATIONAL), GO(STEP_MISSING_IN_CHAIN)},
    [STEP_UNIT_BUSY]      = {MOVE(BUS_IN, C), IF(BAD_PARITY, STEP_BAD_REPLY), GO(STEP_ENDING)},
    [STEP_HALT_UNIT]      = {.signal = SIGNAL_DISCONNECT, CLEAR_B, GO(STEP_LEAVE)},

    /* Status, which is kept in C1 ("Mpx Status In") */
    [STEP_TAKE_STATUS]       = {MOVE(BUS_IN, C), IF(BAD_PARITY, STEP_BAD_REPLY),
                                ELSE_IF(NOT_WORKING, STEP_UNASKED)},
    [STEP_MEASURE]           = {.order = ORDER_MEASURE},
    [STEP_JUDGE]             = {IF(CHAINS, STEP_CHAIN_ON), ELSE_IF(AWAITS, STEP_AWAIT_END),
                                GO(STEP_ENDING)},
    [STEP_CHAIN_ON]          = {.signal = SIGNAL_CHAIN, GO(STEP_ACCEPT_AND_LET_GO)},
    [STEP_AWAIT_END]         = {.signal = SIGNAL_WILL_CHAIN, IF(SELECTOR, STEP_ACCEPT_AND_STAY)},
    [STEP_ACCEPT_AND_LET_GO] = {.signal = SIGNAL_LET_GO, CLEAR_B, IF(SERVING, STEP_ACCEPTED),
                                GO(STEP_ATTEND)},
    [STEP_ACCEPT_AND_STAY]   = {.signal = SIGNAL_SERVICE, CLEAR_B, GO(STEP_ACCEPTED)},
    [STEP_UNASKED]           = {.signal = SIGNAL_STACK, IF(MAY_QUEUE_UNIT, STEP_POST_UNIT),
                                GO(STEP_ATTEND)},
    [STEP_STACK_ENDING]      = {.signal = SIGNAL_STACK, GO(STEP_ATTEND)},

    /* The end of an operation, with no status or with that in C1 */
    [STEP_CUT_SHORT]     = {.order = ORDER_MEASURE},
    [STEP_NO_STATUS]     = {MOVE(ZERO, C), .signal = SIGNAL_CANCEL, IF(LOADING, STEP_LOAD_FAILED),
                            ELSE_IF(SERVING, STEP_LEFT), GO(STEP_END_OPERATION)},
    [STEP_ENDING]        = {IF(LOADING, STEP_LOAD_END), ELSE_IF(SERVING, STEP_LET_GO)},
    [STEP_FIND_ROOM]     = {LOOK_AT(BUFFER), IF(MUST_STACK, STEP_STACK_ENDING)},
    [STEP_ACCEPT_ENDING] = {.signal = SIGNAL_LET_GO},
    [STEP_END_OPERATION] = {.from = FROM_C, WRITE(DATA), .order = ORDER_END},

    /* The interrupt buffer. An ending that finds no room waits in its UCW for the search. */
    [STEP_FIND_BUFFER] = {LOOK_AT(BUFFER), IF(NO_ROOM, DISPATCH)},
    [STEP_POST_ENDING] = {.from = FROM_UNIT, POST(ENDING)},
    [STEP_POST_UNIT]   = {.from = FROM_UNIT, POST(UNIT)},
    [STEP_POST_PCI]    = {.from = FROM_UNIT, POST(PCI)},
    [STEP_POST_FOUND]  = {.from = FROM_FOUND_UNIT, POST(ENDING)},

    /* Start I/O, Test I/O and Halt I/O. To probe is to select with no CCW. */
    [STEP_INSTRUCTION]     = {MOVE(CPU_UNIT, UNIT), .order = ORDER_TAKE_CPU, CALL(STEP_FETCH_UCW)},
    [STEP_SORT_HALT]       = {IF(BAD_UNIT, STEP_BAD_UNIT), ELSE_IF(HALT_IO, STEP_HALT)},
    [STEP_SORT_TEST]       = {IF(TEST_IO, STEP_TEST), ELSE_IF(IDLE, STEP_START)},
    [STEP_BUSY]            = {EMIT(CC_BUSY, CODE), GO(STEP_RELEASE)},
    [STEP_START]           = {EMIT(CHAN360_CAW_ADDRESS, A), .order = ORDER_NO_TIC},
    [STEP_CAW_KEY]         = {.access = FETCH_FIXED, MOVE(MAIN, C), .order = ORDER_CAW_KEY},
    [STEP_CAW_ADDRESS]     = {.access = FETCH_FIXED, .from = FROM_MAIN, .function = EXTEND,
                              WRITE(DATA), CALL(STEP_FOLLOW_TIC)},
    [STEP_CAW_FOLLOWED]    = {IF(STOPPED, STEP_NO_STATUS), GO(STEP_SELECT)},
    [STEP_TEST]            = {LOOK_AT(BUFFER), IF(IDLE, STEP_PROBE),
                              ELSE_IF(OWN_ENDING, STEP_TAKE_ENDING), GO(STEP_BUSY)},
    [STEP_HALT]            = {.order = ORDER_HALT, IF(ENDED, STEP_RELEASE)},
    [STEP_PROBE]           = {MOVE(ZERO, C), .order = ORDER_PROBE, GO(STEP_SELECT)},
    [STEP_BAD_UNIT]        = {MOVE(ZERO, C), CALL(STEP_LOG)},
    [STEP_BAD_UNIT_LOGGED] = {GO(STEP_CSW)},

    /* An interruption: a unit's stacked status, an ending, or else a PCI */
    [STEP_INTERRUPTION]      = {READ(BUFFER, UNIT), .order = ORDER_TAKE_CPU, CALL(STEP_FETCH_UCW)},
    [STEP_SORT_INTERRUPTION] = {MOVE(ZERO, C), IF(IDLE, STEP_PROBE),
                                ELSE_IF(ENDED, STEP_TAKE_ENDING), GO(STEP_CSW)},
    [STEP_TAKE_ENDING]       = {READ(DATA, C), GO(STEP_CSW)},

    /* The CPU is answered once the unit has left. */
    [STEP_LET_GO]          = {.signal = SIGNAL_LET_GO, CLEAR_B},
    [STEP_LEAVE]           = {COUNT(PASSES_40_US), IF(LATE, STEP_UNFINISHED),
                              ELSE_IF(DEPARTED, STEP_LEFT), GO(STEP_LEAVE)},
    [STEP_LEFT]            = {.signal = SIGNAL_CLOSE, IF(LOADING, STEP_LOADED),
                              ELSE_IF(AVAILABLE, STEP_FINISH)},
    [STEP_CSW]             = {EMIT(CHAN360_CSW_ADDRESS, A), IF(STATUS_ONLY, STEP_CSW_STATUS_ONLY)},
    [STEP_CSW_KEY]         = {.access = STORE_FIXED, .from = FROM_KEY, LOOK_AT(CCW)},
    [STEP_CSW_ADDRESS]     = {.access = STORE_FIXED, READ(CCW, NOWHERE)},
    [STEP_CSW_STATUS]      = {.access = STORE_FIXED, .from = FROM_STATUS,
                              IF(STATUS_ONLY, STEP_STORED)},
    [STEP_CSW_COUNT]       = {.access = STORE_FIXED, .from = FROM_T},
    [STEP_STORED]          = {EMIT(CC_CSW_STORED, CODE), .order = ORDER_TOLD,
                              IF(KEEPS, STEP_FINISH)},
    [STEP_FORGET]          = {WRITE(CCW), .order = ORDER_FORGET},
    [STEP_WITHDRAW]        = {LOOK_AT(BUFFER), .order = ORDER_WITHDRAW},
    [STEP_FINISH]          = {IF(SELECTOR, STEP_RELEASE), CALL(STEP_STORE_UCW)},
    [STEP_RELEASE]         = {.order = ORDER_RELEASE, GO(DISPATCH)},
    [STEP_CSW_STATUS_ONLY] = {EMIT(CSW_STATUS_ADDRESS, A), GO(STEP_CSW_STATUS)},
    [STEP_NOT_OPERATIONAL] = {EMIT(CC_NOT_OPERATIONAL, CODE), .signal = SIGNAL_CLOSE,
                              IF(LOADING, STEP_LOAD_FAILED), ELSE_IF(PROBING, STEP_FINISH),
                              GO(STEP_FORGET)},

    /* An IPL stores its first CCW at 0, and chains to it. If it fails the CPU is never released. */
    [STEP_LOAD]            = {MOVE(CPU_UNIT, UNIT), .order = ORDER_TAKE_CPU, CALL(STEP_FETCH_UCW)},
    [STEP_LOAD_ORIGIN]     = {MOVE(ZERO, A)},
    [STEP_LOAD_COMMAND]    = {.access = STORE_FIXED, .emit = IPL_COMMAND},
    [STEP_LOAD_ADDRESS]    = {.access = STORE_FIXED},
    [STEP_LOAD_FLAGS]      = {.access = STORE_FIXED, .emit = IPL_FLAGS},
    [STEP_LOAD_COUNT]      = {.access = STORE_FIXED, .emit = IPL_COUNT, GO(STEP_NEXT_COMMAND)},
    [STEP_LOAD_END]        = {IF(NORMAL, STEP_LET_GO)},
    [STEP_LOAD_FAILED]     = {.signal = SIGNAL_LET_GO, .order = ORDER_GO_ON,
                              IF(ANY_CHECK, STEP_LOAD_CHECK)},
    [STEP_LOAD_BAD_STATUS] = {.order = ORDER_FORGET, GO(STEP_ATTEND)},
    [STEP_LOAD_CHECK]      = {.order = ORDER_FORGET, GO(STEP_ATTEND)},
    [STEP_LOADED]          = {EMIT(IPL_UNIT_ADDRESS, A)},
    [STEP_LOAD_UNIT]       = {.access = STORE_FIXED, .from = FROM_IO_ADDRESS, GO(STEP_FORGET)},

    /* Each cause of an interface control check has a step of its own, whose address is logged
     * ("Interface Control Check (ICC)"). */
    [STEP_NOT_FREE]            = {CHECK, GO(STEP_FAIL)},
    [STEP_NO_REPLY]            = {CHECK, GO(STEP_FAIL)},
    [STEP_WRONG_ADDRESS]       = {CHECK, IF(SERVING, STEP_FAIL)},
    [STEP_WRONG_IN_CHAIN]      = {CHECK, GO(STEP_FAIL)},
    [STEP_NO_STATUS_IN]        = {CHECK, GO(STEP_FAIL)},
    [STEP_UNFINISHED]          = {CHECK, IF(DISCONNECTING, STEP_STUCK_HALTED), GO(STEP_FAIL)},
    [STEP_MISSING_IN_CHAIN]    = {CHECK, GO(STEP_FAIL)},
    [STEP_MISSING_INTERRUPTER] = {CHECK, GO(STEP_FAIL)},
    [STEP_STUCK_ANSWER]        = {CHECK, GO(STEP_FAIL)},
    [STEP_STUCK_UNIT]          = {CHECK, IF(DISCONNECTING, STEP_STUCK_HALTED),
                                  ELSE_IF(STACKED, STEP_STUCK_STACKED), GO(STEP_FAIL)},
    [STEP_STUCK_STACKED]       = {CHECK, GO(STEP_FAIL)},
    [STEP_STUCK_HALTED]        = {CHECK, GO(STEP_FAIL)},
    [STEP_STUCK_IN_CHAIN]      = {CHECK, GO(STEP_FAIL)},
    [STEP_BAD_REPLY]           = {CHECK},
    [STEP_FAIL]                = {CALL(STEP_LOG)},

    /* The selective reset. An ending that is waiting already just gains the check. */
    [STEP_RESET_LEAD]  = {.signal = SIGNAL_SUPPRESS, CLEAR_B},
    [STEP_RESET_DOWN]  = {.signal = SIGNAL_DROP_OPERATIONAL},
    [STEP_RESET_COUNT] = {COUNT(RESET_PASSES), IF(LATE, STEP_RESET_UP), GO(STEP_RESET_COUNT)},
    [STEP_RESET_UP]    = {.signal = SIGNAL_RAISE_OPERATIONAL},
    [STEP_RESET_OVER]  = {.signal = SIGNAL_RESET_OVER, IF(ENDED, STEP_ATTEND), GO(STEP_CUT_SHORT)},

    /* Subroutine: the log-out, a block of two halfwords at a time */
    [STEP_LOG]           = {IF(NO_LOG, RETURN)},
    [STEP_LOG_ADDRESS]   = {MOVE(LOG_ADDRESS, A)},
    [STEP_LOG_DATA]      = {.access = STORE_FIXED, .from = FROM_LOG_DATA, LOOK_AT(LOG)},
    [STEP_LOG_EXTENSION] = {.access = STORE_FIXED, .from = FROM_LOG_EXTENSION, LOOK_AT(LOG),
                            .order = ORDER_NEXT_BLOCK, IF(MORE_BLOCKS, STEP_LOG_ADDRESS),
                            GO(RETURN)},
};
// clang-format on
