/* Main storage and its protection keys. The caller owns both arrays, and may read `bytes` freely;
 * changes go through the functions here, which keep the digest true. Storage keeps bad parity
 * only if the caller also gives it the array `bad_parity`. */
#ifndef CHAN360_STORAGE_H
#define CHAN360_STORAGE_H

#include <stdbool.h>
#include <stdint.h>

#include "chan360/architecture.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The number of keys that `size` bytes of storage need. */
#define CHAN360_KEY_COUNT(size) (((size) + CHAN360_KEY_BLOCK - 1) / CHAN360_KEY_BLOCK)

typedef struct {
    uint8_t key; /* 0 to 15 */
    bool fetch_protected;
} chan360_key_t;

typedef struct {
    uint8_t *bytes;
    chan360_key_t *keys; /* CHAN360_KEY_COUNT(size) of them */
    uint8_t *bad_parity; /* NULL, or a zeroed byte for each doubleword, with a bit for each byte */
    uint32_t size;       /* a multiple of 8 */
    uint64_t digest;     /* equal whenever the bytes are equal, and almost never otherwise */
} chan360_storage_t;

/* These two return false, and change nothing, if they would reach beyond storage. */
bool chan360_storage_write(chan360_storage_t *storage, uint32_t address, const uint8_t *bytes,
                           uint32_t length);
bool chan360_storage_set_key(chan360_storage_t *storage, uint32_t address, chan360_key_t key);

/* Gives a byte bad parity until it is next stored. Also returns false without `bad_parity`. */
bool chan360_storage_spoil(chan360_storage_t *storage, uint32_t address);

#ifdef __cplusplus
}
#endif

#endif
