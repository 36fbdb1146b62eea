#include "oracle/storage.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

void storage_open(storage_t *storage, uint32_t size, const uint8_t *actual)
{
    *storage = (storage_t){
        .size = size,
        .bytes = memory_new(size, sizeof *storage->bytes),
        .unknown = memory_new(size, sizeof *storage->unknown),
        .unknown_from = size,
        .keys = memory_new(size / BLOCK_BYTES + 1, sizeof *storage->keys),
        .actual = actual,
    };
}

void storage_close(storage_t *storage)
{
    free(storage->bytes);
    free(storage->unknown);
    free(storage->keys);
}

uint8_t storage_refusal(const storage_t *storage, uint32_t address, uint8_t key, access_t access)
{
    if (address >= storage->size) {
        return CSW_PROGRAM_CHECK;
    }

    const block_key_t block = storage->keys[address / BLOCK_BYTES];
    const bool is_guarded = access == ACCESS_STORE || block.fetch_protected;
    return is_guarded && key != 0 && key != block.key ? CSW_PROTECTION_CHECK : 0;
}

static uint8_t fetch_byte(storage_t *storage, uint32_t address)
{
    const uint8_t unknown = storage->unknown[address];

    if (unknown == 0 || storage->actual == NULL) {
        storage->guessed = storage->guessed || unknown != 0;
        return storage->bytes[address];
    }
    return (uint8_t)((storage->bytes[address] & ~unknown) | (storage->actual[address] & unknown));
}

uint32_t storage_fetch(storage_t *storage, uint32_t address, unsigned length)
{
    uint32_t number = 0;

    for (unsigned i = 0; i < length; i++) {
        number = number << BYTE_BITS | fetch_byte(storage, address + i);
    }
    return number;
}

void storage_store(storage_t *storage, uint32_t address, const uint8_t *bytes, uint32_t length)
{
    memcpy(storage->bytes + address, bytes, length);
    memset(storage->unknown + address, 0, length);
}

void storage_blur(storage_t *storage, uint32_t address, uint8_t bits)
{
    storage->unknown[address] |= bits;
    if (address < storage->unknown_from) {
        storage->unknown_from = address;
    }
    if (address >= storage->unknown_to) {
        storage->unknown_to = address + 1;
    }
}

void storage_blur_range(storage_t *storage, uint32_t address, uint32_t length)
{
    for (uint32_t at = address; at < address + length && at < storage->size; at++) {
        storage_blur(storage, at, ALL_BITS);
    }
}

bool storage_reconcile(storage_t *storage, uint32_t *address)
{
    for (uint32_t at = storage->unknown_from; at < storage->unknown_to; at++) {
        if (storage->unknown[at] != 0) {
            storage->bytes[at] = fetch_byte(storage, at);
            storage->unknown[at] = 0;
        }
    }
    storage->unknown_from = storage->size;
    storage->unknown_to = 0;
    if (memcmp(storage->bytes, storage->actual, storage->size) == 0) {
        return true;
    }
    *address = 0;
    while (storage->bytes[*address] == storage->actual[*address]) {
        ++*address;
    }
    return false;
}
