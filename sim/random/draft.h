/* A scenario in the making, as the generator's files share it.
 *
 * Storage is laid out from an origin, which is mostly 0:
 *
 *     0400   the channel programs, one after another
 *     0800   their indirect lists
 *     1000   four 2K blocks of data for the first channel, or a multiplexer's first unit
 *     3000   four for the second, and so on. Storage ends after the last that is used
 *
 * An extended logout goes to 0200, whatever the origin. */
#ifndef SIM_RANDOM_DRAFT_H
#define SIM_RANDOM_DRAFT_H

#include "chan360/channel.h"
#include "random/dice.h"
#include "random/listing.h"

enum {
    DRAFT_MAX_CHANNELS = 4,
    DRAFT_MAX_UNITS = 5,
    DRAFT_MAX_COMMANDS = 32, /* that a test unit has a script for */

    DRAFT_LOGOUT_AREA = 0x200,
    DRAFT_CCW_AREA = 0x400,
    DRAFT_LIST_AREA = 0x800,
    DRAFT_DATA_AREA = 0x1000,
    DRAFT_DATA_BLOCKS = 4,
    DRAFT_DATA_SIZE = DRAFT_DATA_BLOCKS * CHAN360_KEY_BLOCK,
};

typedef enum {
    DRAFT_TEST_UNIT,
    DRAFT_TAPE,
    DRAFT_PRINTER,
} draft_device_t;

typedef struct {
    uint8_t address;
    draft_device_t device;
    bool is_multiplex; /* it is on a multiplex interface */
    bool has_byte_mode;
    uint32_t data_area;
    /* The bytes that a test unit has for each command, if all its programs go as planned. */
    uint32_t lengths[DRAFT_MAX_COMMANDS];
    unsigned commands;
} draft_unit_t;

typedef struct {
    const chan360_channel_kind_t *kind;
    uint8_t number;
    chan360_jumpers_t jumpers;
    draft_unit_t units[DRAFT_MAX_UNITS];
    unsigned unit_count;
} draft_channel_t;

typedef struct {
    dice_t dice;
    const chan360_channel_kind_t *kind; /* of the first channel */
    listing_t storage;                  /* the statements that fill it */
    listing_t actions;                  /* those of the CPU */

    draft_channel_t channels[DRAFT_MAX_CHANNELS];
    unsigned channel_count;
    uint32_t origin;
    uint32_t storage_size;
    uint8_t key;
    bool is_hostile; /* its programs may be illegal */
    bool is_long;    /* its records may span a whole block */

    bool is_faulty;       /* it may have a fault */
    bool has_error_alert; /* among the faults so far */
    bool may_lose_unit;   /* a fault may leave a subchannel working until the next reset */

    uint32_t next_ccw;
    uint32_t next_idaw;
    uint32_t latest_data; /* an address in storage that a CCW names */
} draft_t;

/* generator.c */

bool draft_has(const draft_channel_t *channel, chan360_feature_t feature);

/* A time in nanoseconds, made to suit the machine's speed. */
uint32_t draft_scale(const draft_t *draft, uint32_t ns);
uint32_t draft_time(draft_t *draft, const weighted_span_t *times);

/* Adds four blocks to storage, and returns their address. */
uint32_t draft_data_area(draft_t *draft);

/* units.c: adds the unit's `device` statement, once its programs are known. */
void draft_declare_unit(draft_t *draft, listing_t *listing, const draft_channel_t *channel,
                        const draft_unit_t *unit);

/* multiplexer.c */

/* Gives the channel its subchannels and its units. */
void draft_multiplexer(draft_t *draft, draft_channel_t *channel);

uint8_t draft_interface(const draft_channel_t *channel, uint8_t address);
uint8_t draft_free_address(draft_t *draft, const draft_channel_t *channel);

/* programs.c: adds a channel program for the unit, and returns the address of its first CCW. */
uint32_t draft_program(draft_t *draft, const draft_channel_t *channel, draft_unit_t *unit);

/* actions.c: adds everything that the CPU does, and the programs that it starts. */
void draft_actions(draft_t *draft);

#endif
