/* What each kind of device gives devices.c, and what it gets from the declaration. */
#ifndef SIM_DEVICES_KIND_H
#define SIM_DEVICES_KIND_H

#include "chan360/device.h"
#include "devices/devices.h"
#include "media/deck.h"
#include "scenario/scenario.h"
#include "support/error.h"

/* The options that only some kinds take. */
typedef enum {
    OPTION_SAVE = 0x01,
    OPTION_FORMAT = 0x02,
    OPTION_MODE = 0x04,
    OPTION_WIDTH = 0x08,
} kind_option_t;

typedef struct {
    const char *path; /* NULL: a blank or empty medium */
    deck_format_t format;
    bool real_timers;
    const scenario_device_t *declaration; /* for the kind's own options */
} medium_source_t;

/* An option that one kind reads for itself when it is opened. */
typedef struct {
    const char *name;
    const char *values;
} own_option_t;

typedef struct {
    const char *name;
    const chan360_device_ops_t *ops;
    unsigned options;                /* a set of kind_option_t */
    const own_option_t *own_options; /* up to one without a name; may be NULL */
    const sense_bit_t *sense_bits;   /* may be NULL */
    bool suppressible;
    bool multiplexes;
    /* Returns the state that `ops` work on, or NULL. */
    void *(*open)(const medium_source_t *source, sim_error_t *error);
    /* Only for a kind with OPTION_SAVE. */
    bool (*save)(const void *state, const char *path, sim_error_t *error);
    /* Bytes a second with real timers. NULL: the default rate. */
    uint32_t (*real_rate)(const void *state);
    void (*close)(void *state);
} device_kind_t;

extern const device_kind_t TAPE_KIND;
extern const device_kind_t READER_KIND;
extern const device_kind_t DISK_KIND;
extern const device_kind_t PRINTER_KIND;
extern const device_kind_t CONSOLE_KIND;
extern const device_kind_t TEST_KIND;

#endif
