/* Stories for the oracle's referee. Each is told twice: as it should go, and with one thing wrong.
 */
#ifndef TESTBENCH_UNIT_ORACLE_FIXTURE_H
#define TESTBENCH_UNIT_ORACLE_FIXTURE_H

#include "fixture.h"

#include "oracle/layout.h"
#include "oracle/referee.h"

enum {
    STORAGE_BYTES = 0x2000,
    CHANNEL = 1,
    READER = 0x0C,
    OTHER = 0x0D,

    /* Each unit has its CCWs and its area, at this distance from those of the unit before. */
    UNIT_ROOM = 0x10,
    CCWS_AT = 0x100,
    AREAS_AT = 0x1000,
    COUNT = 2,
    BYTE = 0xC1,
};

typedef struct {
    const char *model;
    chan360_jumpers_t jumpers;
} cast_t;

typedef struct {
    bool errs;
    layout_t layout;
    referee_t *referee;
    uint8_t storage[STORAGE_BYTES];
} play_t;

typedef struct {
    const cast_t *cast;
    void (*tell)(play_t *play);
    const char *objection;
} story_t;

/* Storage */

static inline uint32_t ccw_of(uint8_t unit)
{
    return CCWS_AT + unit * (uint32_t)UNIT_ROOM;
}

static inline uint32_t area_of(uint8_t unit)
{
    return AREAS_AT + unit * (uint32_t)UNIT_ROOM;
}

static inline void put_word(play_t *play, uint32_t address, uint8_t first_byte, uint32_t rest)
{
    play->storage[address] = first_byte;
    for (unsigned i = ADDRESS_BYTES; i != 0; i--, rest >>= BYTE_BITS) {
        play->storage[address + i] = (uint8_t)rest;
    }
}

static inline void put_read(play_t *play, uint32_t address, uint32_t area, uint8_t flags)
{
    put_word(play, address, CODE_READ, area);
    put_word(play, address + FIELD_FLAGS, flags, COUNT);
    referee_store(play->referee, address, DOUBLEWORD_BYTES);
}

static inline void put_program(play_t *play, uint8_t unit, uint8_t flags)
{
    put_read(play, ccw_of(unit), area_of(unit), flags);
    put_word(play, CAW_AT, 0, ccw_of(unit));
    referee_store(play->referee, CAW_AT, WORD_BYTES);
}

static inline void put_status(play_t *play, uint8_t unit_status, uint8_t channel_status)
{
    play->storage[CSW_AT + FIELD_UNIT_STATUS] = unit_status;
    play->storage[CSW_AT + FIELD_CHANNEL_STATUS] = channel_status;
}

/* The interfaces */

static inline void tell(const play_t *play, uint8_t unit, oracle_step_t step)
{
    step.interface = layout_interface(&play->layout, unit);
    step.byte_out = step.byte;
    referee_step(play->referee, CHANNEL, step);
}

static inline void step(const play_t *play, uint8_t unit, oracle_step_kind_t kind, uint8_t byte)
{
    tell(play, unit, (oracle_step_t){.kind = kind, .byte = byte});
}

static inline void accept_status(const play_t *play, uint8_t unit, uint8_t status, bool chaining)
{
    tell(play, unit,
         (oracle_step_t){.kind = ORACLE_ACCEPTANCE, .byte = status, .chaining = chaining});
}

static inline void ask_for_retry(const play_t *play, uint8_t unit, uint8_t device_end,
                                 bool chaining)
{
    tell(play, unit,
         (oracle_step_t){.kind = ORACLE_ACCEPTANCE,
                         .byte = UNIT_RETRY | device_end,
                         .chaining = chaining,
                         .is_marked = true});
}

/* A connection in byte mode. */
static inline void visit(const play_t *play, uint8_t unit, oracle_step_t sequence)
{
    step(play, unit, ORACLE_RECONNECTION, unit);
    tell(play, unit, sequence);
    step(play, unit, ORACLE_DEPARTURE, 0);
}

static inline void send_byte(play_t *play, uint8_t unit, uint32_t address)
{
    visit(play, unit, (oracle_step_t){.kind = ORACLE_DATA, .byte = BYTE});
    play->storage[address] = BYTE;
}

static inline void send_record(play_t *play, uint8_t unit)
{
    for (uint32_t i = 0; i < COUNT; i++) {
        send_byte(play, unit, area_of(unit) + i);
    }
}

static inline void send_ending(const play_t *play, uint8_t unit, oracle_step_kind_t answer,
                               bool chaining)
{
    visit(play, unit,
          (oracle_step_t){.kind = answer, .byte = UNIT_BOTH_ENDS, .chaining = chaining});
}

/* The CPU */

static inline void begin(const play_t *play, oracle_operation_t operation, uint8_t unit)
{
    referee_begin(play->referee, operation, CHANNEL, unit, false);
}

static inline void end(const play_t *play, uint8_t code)
{
    referee_end(play->referee, code, 0);
}

/* An instruction that needs no selection. */
static inline void answer(const play_t *play, oracle_operation_t operation, uint8_t unit,
                          uint8_t right, uint8_t wrong)
{
    begin(play, operation, unit);
    end(play, play->errs ? wrong : right);
}

/* The unit stays connected. */
static inline void start_burst(play_t *play, uint8_t unit, uint8_t flags)
{
    put_program(play, unit, flags);
    begin(play, ORACLE_START_IO, unit);
    step(play, unit, ORACLE_SELECTION, unit);
    step(play, unit, ORACLE_COMMAND, CODE_READ);
    step(play, unit, ORACLE_ACCEPTANCE, 0);
    end(play, CC_AVAILABLE);
}

static inline void start(play_t *play, uint8_t unit, uint8_t flags)
{
    start_burst(play, unit, flags);
    step(play, unit, ORACLE_DEPARTURE, 0);
}

static inline void be_in_burst(play_t *play, uint8_t unit)
{
    start_burst(play, unit, 0);
    step(play, unit, ORACLE_DATA, BYTE);
    play->storage[area_of(unit)] = BYTE;
}

static inline void halt(play_t *play, uint8_t unit)
{
    begin(play, ORACLE_HALT_IO, unit);
    step(play, unit, ORACLE_SELECTION, unit);
    step(play, unit, ORACLE_DISCONNECT, 0);
    step(play, unit, ORACLE_DEPARTURE, 0);
    put_status(play, 0, 0);
    end(play, CC_STORED);
}

/* With a residual count of zero. */
static inline void interrupt_at(play_t *play, uint8_t unit, uint32_t ccw, uint8_t unit_status,
                                uint8_t channel_status)
{
    begin(play, ORACLE_INTERRUPTION, 0);
    put_word(play, CSW_AT, 0, ccw + DOUBLEWORD_BYTES);
    put_status(play, unit_status, channel_status);
    referee_end(play->referee, 0, unit);
}

static inline void interrupt(play_t *play, uint8_t unit, uint8_t unit_status,
                             uint8_t channel_status)
{
    interrupt_at(play, unit, ccw_of(unit), unit_status, channel_status);
}

/* The verdict is empty if the referee agrees. */
static inline sim_error_t verdict_on(const story_t *story, bool errs)
{
    char *model = memory_printf("%s", story->cast->model);
    const scenario_t scenario = {
        .storage_size = STORAGE_BYTES,
        .channels[CHANNEL] = {.line = 1, .model = model, .jumpers = story->cast->jumpers},
    };
    play_t play = {.errs = errs, .layout = layout_of(&scenario.channels[CHANNEL])};
    sim_error_t verdict = {""};

    play.referee = referee_open(&scenario, play.storage, NULL);
    story->tell(&play);
    referee_conclude(play.referee);
    if (referee_disagreement(play.referee) != NULL) {
        error_set(&verdict, "%s", referee_disagreement(play.referee));
    }
    referee_close(play.referee);
    free(model);
    return verdict;
}

static inline void only_the_mistake_is_named(void **state)
{
    const story_t *story = *state;
    const sim_error_t verdict = verdict_on(story, true);

    assert_string_equal(verdict_on(story, false).text, "");
    assert_error_has(&verdict, story->objection);
}

#define STORY(cast, name, objection)                                                               \
    {                                                                                              \
#name, only_the_mistake_is_named, NULL, NULL, &(story_t)                                   \
        {                                                                                          \
            &(cast), name, objection                                                               \
        }                                                                                          \
    }

#endif
