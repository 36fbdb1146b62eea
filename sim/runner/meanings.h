/* What commands, flags, status bytes and condition codes mean, in words. */
#ifndef SIM_RUNNER_MEANINGS_H
#define SIM_RUNNER_MEANINGS_H

#include <stdint.h>

#include "devices/devices.h"
#include "runner/history.h"
#include "scenario/scenario.h"

enum {
    PHRASE_SIZE = 512,
};

typedef struct {
    char text[PHRASE_SIZE];
} phrase_t;

/* The fields of a channel status word. */
typedef struct {
    uint8_t key;
    uint32_t command_address;
    uint8_t unit_status;
    uint8_t channel_status;
    uint16_t count;
} csw_fields_t;

csw_fields_t meaning_of_csw_fields(const uint8_t csw[CHAN360_DOUBLEWORD]);

/* Its two status bytes: "channel end, device end, incorrect length", or "no status". */
phrase_t meaning_of_status(const csw_fields_t *fields);

/* "00000408 0C000000: channel end, device end; key 0, command address 000408, count 0000 (0)" */
phrase_t meaning_of_csw(const uint8_t csw[CHAN360_DOUBLEWORD]);

/* The class of a command, which is all that a channel knows of it: "read", "control". */
const char *meaning_of_command(uint8_t command);

/* The bits that are set, with commas between: "channel end, device end". Empty for zero. */
phrase_t meaning_of_unit_status(uint8_t status);
phrase_t meaning_of_channel_status(uint8_t status);

/* The same for the bits that all devices share, and for a device's own, which may be NULL. */
phrase_t meaning_of_sense(const uint8_t *bytes, size_t length, const sense_bit_t *own_bits);

/* " on bus2", and nothing for a channel's first interface. */
phrase_t meaning_of_interface(unsigned interface);

/* The word that Store Channel ID stores, in hexadecimal and in words. */
phrase_t meaning_of_channel_id(const uint8_t *id);

/* The value of a field in the bytes of a logout. */
uint32_t meaning_of_log_field(const uint8_t *logout, const chan360_log_field_t *field);

/* As a scenario writes them: "CC,SLI", or "-". */
phrase_t meaning_of_flags(uint8_t flags);

/* "02001000 60000050: read, data address 001000, count 0050 (80), flags CC,SLI" */
phrase_t meaning_of_ccw(const uint8_t ccw[CHAN360_DOUBLEWORD]);

/* Up to 64 bytes as words of eight digits. Digits whose bits a mask lacks are written as x; the
 * mask may be NULL. */
phrase_t meaning_in_hex(const uint8_t *bytes, const uint8_t *mask, size_t length);

/* A time as quantity_format_time() writes it. */
phrase_t meaning_of_time(uint64_t ns);

/* The ticks that a time takes, rounded up. */
uint64_t meaning_in_ticks(uint64_t ns);

/* "the last status of unit 0C was 02 (unit check), after command 01 (write) and 0 bytes" */
phrase_t meaning_of_selection(const selection_t *selection);

/* Of units in ascending order: "10C 180-187", or "none". */
phrase_t meaning_of_units(uint8_t channel, const uint8_t *units, size_t count);

/* A statement that works the CPU's lines: "sio 180", "wait". NULL is the power-on reset. */
phrase_t meaning_of_statement(const statement_t *statement);

/* The parts of an `expect interval`, much as it writes them: "clock.routine becomes ending 2",
 * "clock.t0 rises to clock.t7 rises", "at least 400 ns". */
phrase_t meaning_of_edge(const scenario_edge_t *edge);
phrase_t meaning_of_interval(const scenario_interval_t *interval);
phrase_t meaning_of_bound(const scenario_interval_t *interval);

/* Of sio, tio, hio, tch or stidc. */
const char *meaning_of_condition_code(statement_kind_t instruction, uint8_t condition_code);

#endif
