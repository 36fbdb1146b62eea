/* Main storage as the oracle believes it to be, with the bits that nobody can predict. */
#ifndef SIM_ORACLE_STORAGE_H
#define SIM_ORACLE_STORAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "oracle/architecture.h"

typedef struct {
    uint8_t key;
    bool fetch_protected;
} block_key_t;

typedef struct {
    uint32_t size;
    uint8_t *bytes;
    uint8_t *unknown;      /* for each byte, its unpredictable bits */
    uint32_t unknown_from; /* all of which lie between these two */
    uint32_t unknown_to;
    block_key_t *keys;
    const uint8_t *actual; /* the storage of the run that is judged; NULL in a prediction */
    bool guessed;          /* a prediction has fetched unpredictable bits */
} storage_t;

typedef enum {
    ACCESS_FETCH,
    ACCESS_STORE,
} access_t;

void storage_open(storage_t *storage, uint32_t size, const uint8_t *actual);
void storage_close(storage_t *storage);

/* Zero if the access is allowed, or else the check that it gives. */
uint8_t storage_refusal(const storage_t *storage, uint32_t address, uint8_t key, access_t access);

/* The addresses of the rest must lie in storage. */

/* A number of up to four bytes. Unpredictable bits are taken from the actual storage. */
uint32_t storage_fetch(storage_t *storage, uint32_t address, unsigned length);

void storage_store(storage_t *storage, uint32_t address, const uint8_t *bytes, uint32_t length);

/* Makes some bits of a byte unpredictable until it is next stored. */
void storage_blur(storage_t *storage, uint32_t address, uint8_t bits);

/* The same for whole bytes, as far as they lie in storage. */
void storage_blur_range(storage_t *storage, uint32_t address, uint32_t length);

/* Takes the unpredictable bits from the actual storage for good. Then returns whether the two are
 * equal, and otherwise sets the first address at which they differ. */
bool storage_reconcile(storage_t *storage, uint32_t *address);

#endif
