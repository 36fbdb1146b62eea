#include "oracle/reach.h"

#include <stdlib.h>

#include "support/memory.h"

typedef struct {
    reach_t *reach;
    size_t first; /* of the areas that this walk need not add again */
    storage_t *storage;
    uint8_t key;
} walk_t;

static void add_area(const walk_t *walk, area_t area)
{
    reach_t *reach = walk->reach;

    area.key = walk->key;
    reach->areas = memory_reserve(reach->areas, &reach->capacity, reach->count + 1, sizeof area);
    reach->areas[reach->count++] = area;
}

/* Each CCW is added once for each way of coming to it, and is followed up in its turn. */
static void add_ccw(const walk_t *walk, uint32_t address, uint8_t chained_from)
{
    const area_t ccw = {.address = address & ADDRESS_MASK,
                        .length = DOUBLEWORD_BYTES,
                        .kind = AREA_CCW,
                        .chained_from = chained_from};

    for (size_t i = walk->first; i < walk->reach->count; i++) {
        const area_t *area = &walk->reach->areas[i];

        if (area->kind == AREA_CCW && area->address == ccw.address &&
            area->chained_from == chained_from) {
            return;
        }
    }
    if (ccw.address % DOUBLEWORD_BYTES == 0 && ccw.address < walk->storage->size) {
        add_area(walk, ccw);
    }
}

/* Block by block, since both indirect addresses and the wrap round work that way. */
static void add_data(const walk_t *walk, ccw_t ccw)
{
    const bool backward = command_is_backward(ccw.command);
    const unsigned kind = command_is_output(ccw.command) ? AREA_SOURCE : AREA_TARGET;
    uint32_t address = ccw.data_address;
    uint32_t list = ccw.data_address;

    for (uint32_t left = ccw.count; left != 0;) {
        if ((ccw.flags & CCW_INDIRECT) != 0) {
            if (list % WORD_BYTES != 0 || list >= walk->storage->size) {
                return;
            }
            add_area(walk, (area_t){.address = list, .length = WORD_BYTES, .kind = AREA_LIST});
            address = storage_fetch(walk->storage, list + FIELD_ADDRESS, ADDRESS_BYTES);
            list = (list + WORD_BYTES) & ADDRESS_MASK;
        }

        const uint32_t offset = address % BLOCK_BYTES;
        const uint32_t room = backward ? offset + 1 : BLOCK_BYTES - offset;
        const uint32_t length = left < room ? left : room;
        if (kind == AREA_SOURCE || (ccw.flags & CCW_SKIP) == 0) {
            add_area(walk, (area_t){.address = backward ? address + 1 - length : address,
                                    .length = length,
                                    .kind = kind});
        }
        address = (backward ? address - length : address + length) & ADDRESS_MASK;
        left -= length;
    }
}

static void follow(const walk_t *walk, uint32_t address, ccw_t ccw, uint8_t chained_from)
{
    if ((ccw.command & CODE_MASK) == CODE_TIC) {
        add_ccw(walk, ccw.data_address, chained_from);
        return;
    }
    if (chained_from != 0) {
        ccw.command = chained_from;
    }
    if ((ccw.command & CODE_MASK) == CODE_INVALID || ccw.count == 0) {
        return;
    }
    add_data(walk, ccw);
    if ((ccw.flags & CCW_CHAIN_DATA) != 0) {
        add_ccw(walk, address + DOUBLEWORD_BYTES, ccw.command & CODE_MASK);
    } else if ((ccw.flags & CCW_CHAIN_COMMAND) != 0) {
        add_ccw(walk, address + DOUBLEWORD_BYTES, 0);
        add_ccw(walk, address + 2 * DOUBLEWORD_BYTES, 0); /* after a status modifier */
    }
}

static void follow_from(const walk_t *walk, size_t first)
{
    for (size_t i = first; i < walk->reach->count; i++) {
        const area_t area = walk->reach->areas[i];

        if (area.kind == AREA_CCW) {
            follow(walk, area.address, ccw_at(walk->storage, area.address), area.chained_from);
        }
    }
}

void reach_add(reach_t *reach, const program_t *program)
{
    const walk_t walk = {reach, reach->count, program->setting.storage, program->key};

    if (program->ccws_used == 0) {
        return;
    }
    add_ccw(&walk, program->ccw_address, 0);
    follow_from(&walk, walk.first);
}

void reach_add_skips(reach_t *reach, storage_t *storage)
{
    const size_t known = reach->count;

    for (size_t i = 0; i < known; i++) {
        const area_t area = reach->areas[i];
        const walk_t walk = {reach, 0, storage, area.key};
        const size_t added = reach->count;

        if (area.kind == AREA_CCW && area.chained_from == 0 &&
            ccw_at(storage, area.address).count != 0) {
            add_ccw(&walk, area.address + 2 * DOUBLEWORD_BYTES, 0);
            follow_from(&walk, added);
        }
    }
}

bool reach_touches(const reach_t *reach, unsigned kinds, uint32_t address, uint32_t length)
{
    for (size_t i = 0; i < reach->count; i++) {
        const area_t *area = &reach->areas[i];

        if ((area->kind & kinds) != 0 && area->address < address + length &&
            address < area->address + area->length) {
            return true;
        }
    }
    return false;
}

bool reach_overwrites(const reach_t *writer, const reach_t *other, unsigned kinds)
{
    for (size_t i = 0; i < writer->count; i++) {
        const area_t *area = &writer->areas[i];

        if (area->kind == AREA_TARGET && reach_touches(other, kinds, area->address, area->length)) {
            return true;
        }
    }
    return false;
}

bool reach_chains_input(const reach_t *reach)
{
    for (size_t i = 0; i < reach->count; i++) {
        const uint8_t command = reach->areas[i].chained_from;

        if (command != 0 && !command_is_output(command)) {
            return true;
        }
    }
    return false;
}

void reach_blur(const reach_t *reach, storage_t *storage)
{
    for (size_t i = 0; i < reach->count; i++) {
        const area_t *area = &reach->areas[i];

        for (uint32_t at = area->address;
             area->kind == AREA_TARGET && at < area->address + area->length; at++) {
            if (storage_refusal(storage, at, area->key, ACCESS_STORE) == 0) {
                storage_blur(storage, at, ALL_BITS);
            }
        }
    }
}

bool reach_agrees(const reach_t *reach, const storage_t *storage, uint32_t *address)
{
    for (size_t i = 0; i < reach->count; i++) {
        const area_t *area = &reach->areas[i];
        const uint32_t end = area->kind == AREA_TARGET ? area->address + area->length : 0;

        for (uint32_t at = area->address; at < end && at < storage->size; at++) {
            if (((storage->bytes[at] ^ storage->actual[at]) & ~storage->unknown[at]) != 0) {
                *address = at;
                return false;
            }
        }
    }
    return true;
}

void reach_free(reach_t *reach)
{
    free(reach->areas);
}
