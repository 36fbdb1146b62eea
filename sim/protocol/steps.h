/* The steps of the interface's sequences (FIPS 60-2, 2.3 and 2.5), as they are decoded. */
#ifndef SIM_PROTOCOL_STEPS_H
#define SIM_PROTOCOL_STEPS_H

#include "protocol/lines.h"

typedef enum {
    STEP_SELECTION,    /* the channel puts out an address */
    STEP_CANCELLATION, /* and takes it back before select out */
    STEP_NO_DEVICE,    /* select out comes back */
    STEP_SHORT_BUSY,   /* `byte` is the status */
    STEP_RECONNECTION, /* a unit takes a poll */
    STEP_COMMAND,      /* `byte` */
    STEP_DATA,         /* `byte`, `direction` and `manner`; a two-byte transfer is two steps */
    STEP_STOP,
    STEP_STATUS, /* `byte` and `initial` */
    STEP_STACK,
    STEP_CHAINING,
    STEP_RETRY_REQUEST, /* the status before it asks for command retry */
    STEP_RETRY,         /* the channel agrees, by signalling chaining */
    STEP_RETRY_REFUSAL,
    STEP_ERROR_ALERT,
    STEP_DISCONNECT,
    STEP_SELECTIVE_RESET,
    STEP_SYSTEM_RESET,
    STEP_RESET, /* of either kind, since suppress out is not probed */
    STEP_KIND_COUNT
} step_kind_t;

typedef enum {
    DIRECTION_UNKNOWN, /* the command was not seen */
    DIRECTION_IN,
    DIRECTION_OUT,
} direction_t;

/* The optional features by which a data byte moved. */
typedef struct {
    bool wide;       /* as one of two */
    bool high_speed; /* under data in, and not streamed */
    bool streamed;
} manner_t;

typedef struct {
    step_kind_t kind;
    wave_time_t time;
    bus_t device;
    bus_t byte;
    direction_t direction;
    bool initial;
    manner_t manner;
} step_t;

typedef void step_listener_t(void *context, const step_t *step);

#endif
