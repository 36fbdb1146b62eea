/* All the storage that a channel program could touch, whatever its device does. This is what can
 * still be said of a program once a fault or a race has made its course unpredictable. */
#ifndef SIM_ORACLE_REACH_H
#define SIM_ORACLE_REACH_H

#include "oracle/program.h"

/* These may be combined. */
enum {
    AREA_CCW = 1,
    AREA_LIST = 2,   /* an IDAW */
    AREA_SOURCE = 4, /* of output */
    AREA_TARGET = 8, /* of input */
    AREA_CONTROL = AREA_CCW | AREA_LIST,
    AREA_DATA = AREA_SOURCE | AREA_TARGET,
    AREA_ANY = AREA_CONTROL | AREA_DATA,
};

typedef struct {
    uint32_t address;
    uint32_t length;
    unsigned kind;
    uint8_t key;
    uint8_t chained_from; /* for a CCW in a data chain: the command; otherwise zero */
} area_t;

/* All zero is empty. */
typedef struct {
    area_t *areas;
    size_t count;
    size_t capacity;
} reach_t;

/* Adds what a program that has just been started can reach, as its CCWs now stand. */
void reach_add(reach_t *reach, const program_t *program);

/* Adds what can be reached if any command is followed by the CCW after the next. */
void reach_add_skips(reach_t *reach, storage_t *storage);

bool reach_touches(const reach_t *reach, unsigned kinds, uint32_t address, uint32_t length);

/* Whether the input of one program may land in such areas of another, or of itself. */
bool reach_overwrites(const reach_t *writer, const reach_t *other, unsigned kinds);

bool reach_chains_input(const reach_t *reach);

/* Makes every byte unpredictable that the input may land in. */
void reach_blur(const reach_t *reach, storage_t *storage);

/* Whether the input areas hold what they should. Otherwise sets an address that does not. */
bool reach_agrees(const reach_t *reach, const storage_t *storage, uint32_t *address);

void reach_free(reach_t *reach);

#endif
