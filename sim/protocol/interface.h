/* Where an interface stands in its sequences, followed edge by edge.
 *
 * It follows whatever happens and judges nothing. What came before the capture, or on a line that
 * is not probed, is unknown, and the rules give the unknown the benefit of the doubt. The state has
 * no pointers, so a copy can try an edge out. */
#ifndef SIM_PROTOCOL_INTERFACE_H
#define SIM_PROTOCOL_INTERFACE_H

#include "protocol/device_set.h"
#include "protocol/lookahead.h"
#include "protocol/operation.h"
#include "protocol/steps.h"
#include "protocol/stream.h"

#define LONG_AGO (-WAVE_NEVER)

/* The longest that a selection or a poll may take. */
#define SELECTION_TIME (32000 * WAVE_NS)

/* Bus in may settle this long after its tag. */
#define DESKEW_TIME (100 * WAVE_NS)

/* Suppress out must be down this long to cancel command chaining. */
#define CANCEL_TIME (250 * WAVE_NS)

enum {
    UNKNOWN_DEVICE = DEVICE_COUNT,
};

/* What address out is up for. */
typedef enum {
    ADDRESS_DOWN,
    ADDRESS_SELECTS,
    ADDRESS_SPENT, /* the selection has had its answer */
    ADDRESS_DISCONNECTS,
    ADDRESS_UNSEEN,
} address_use_t;

typedef enum {
    ORIGIN_UNSEEN,
    ORIGIN_SELECTION,
    ORIGIN_POLL,
} origin_t;

/* Of a connection. */
typedef enum {
    PHASE_NONE,
    PHASE_UNSEEN,
    PHASE_ADDRESS_DUE,
    PHASE_ADDRESS,     /* address in awaits its answer */
    PHASE_STATUS_DUE,  /* a command has been given */
    PHASE_INITIAL,     /* the initial status awaits its answer */
    PHASE_RECONNECTED, /* the unit may proceed, and has raised no tag since */
    PHASE_OPEN,
    PHASE_STACKED,
} phase_t;

/* The latest in tag. */
typedef struct {
    line_t line;   /* NO_LINE once it has fallen */
    phase_t phase; /* of the connection just before */
    wave_time_t rose;
    wave_time_t counts; /* from then on; later than its rise if it overlapped the tag before */
    bool short_busy;
    bool answered;  /* for short busy: select out has fallen */
    bool forsaken;  /* its unit has left */
    bool byte_due;  /* bus in has yet to be read */
    bool byte_held; /* bus in has been read, and must stay */
    bus_t byte;
    bus_t second; /* on bus 1 in */
    bus_t marks;
    bool was_stacked; /* it repeats status that was stacked */
    bool asks_retry;
} in_tag_t;

/* Whether the connected unit uses the bus extension. */
typedef enum {
    UNIT_UNSEEN,
    UNIT_NARROW,
    UNIT_WIDE,
} unit_kind_t;

typedef enum {
    RESET_NONE,
    RESET_UNSEEN,
    RESET_SYSTEM,
    RESET_SELECTIVE,
} reset_t;

typedef struct {
    /* Times */
    wave_time_t begun;
    wave_time_t now;
    wave_time_t changed[BUS_IN + 1];
    wave_time_t lane_changed[LANE_COUNT];
    wave_time_t disconnect_time;
    wave_time_t released;       /* when operational in last fell */
    wave_time_t busy_released;  /* when status in last fell in a short busy */
    wave_time_t suppressed_for; /* how long suppress out had been up when the poll began */

    probes_t probes;
    levels_t levels; /* in which select out is up only together with hold out */

    /* Selection */
    uint64_t selections;
    address_use_t address_use;
    bus_t address;
    bool selecting;       /* select out is up for a selection, and unanswered */
    bool select_answered; /* since it last rose */
    bool select_may_fall;
    bool select_overlaps; /* it rose before the last sequence's in lines had fallen */
    bool was_short_busy;  /* and address out has been up since */

    /* Connection */
    phase_t phase;
    origin_t origin;
    bus_t device;
    bus_t command;
    bool disconnected; /* a disconnect has been signalled in this connection */
    bool lingering;    /* in lines have stayed up since operational in fell */

    /* Handshake */
    in_tag_t tag;
    line_t waiting; /* service in or data in, which counts once the other has fallen; or NO_LINE */
    line_t answers[BUS_OUT]; /* for each answering tag: the in tag, until that falls */
    bool bus_out_held;       /* a command or a data byte must stay */

    bool chaining; /* was signalled with device end, and the reselection is due */
    bus_t chained_device;
    reset_t reset;      /* in progress */
    reset_t begun_as;   /* its kind, before suppress out changed */
    reset_t last_reset; /* that ended */

    /* Bus extension */
    extension_t extension;
    bool channel_is_wide; /* a mark out has been up */
    unit_kind_t unit_kind;
    uint8_t early_width; /* that the unit announced in this selection */

    bool was_chained; /* this connection is the reselection that chaining called for */
    bool alerted;     /* disconnect in is up, and no reset has begun */

    operation_t operations[DEVICE_COUNT + 1];

    /* Data streaming. interface_copy() needs the stream last. */
    device_set_t streamers;
    stream_t stream;
} interface_t;

/* The rise or fall of a control line, or a new value on a bus. */
typedef struct {
    line_t line;
    bool rises;
    bus_t bus;
} edge_t;

/* May be NULL, or have a NULL function. */
typedef struct {
    step_listener_t *function;
    void *context;
} step_sink_t;

/* Takes the levels as long settled, and forgets all else. */
void interface_begin(interface_t *at, probes_t probes, const device_set_t *streamers,
                     const observation_t *first);

/* Copies only what is in use. */
void interface_copy(interface_t *to, const interface_t *from);

/* At the time `at->now`. */
void interface_apply(interface_t *at, edge_t edge, const step_sink_t *sink);

/* Gives the latest in tag its byte. */
void interface_read_bus_in(interface_t *at, bus_t byte, const step_sink_t *sink);

/* Makes the waiting tag the latest. */
void interface_take_waiting_tag(interface_t *at);

/* The extension's levels from `at->now` on. They are taken before the edges of that time. */
void interface_take_extension(interface_t *at, const extension_t *extension);

/* Gives the stream's latest request what the buses have now. */
void interface_read_stream(interface_t *at, const step_sink_t *sink);

/* Whether the edge is one of a stream's pulses. Ask only if there are streamers. */
bool interface_is_streamed(const interface_t *at, edge_t edge);

/* The request that the rise of this tag would answer in a stream, or NULL. */
const request_t *interface_streamed_request(const interface_t *at, line_t answer);

/* Whether a disconnect or a reset has told the unit to leave. */
bool interface_is_cut_off(const interface_t *at);

/* What the latest in tag shows, and what the buses would show under this one. */
offer_t interface_offer(const interface_t *at);
offer_t interface_present_offer(const interface_t *at, line_t line);

/* Whether this status, with the latest tag's marks, asks for command retry. */
bool interface_is_retry_status(const interface_t *at, bus_t status);

/* The first of the extension's in lines that is up, or NO_LINE. */
line_t interface_extension_in_line(const interface_t *at);

static inline bool interface_is_up(const interface_t *at, line_t line)
{
    return (at->levels.up & LINE(line)) != 0;
}

static inline bool interface_probes(const interface_t *at, line_t line)
{
    return (at->probes.control & LINE(line)) != 0;
}

static inline wave_time_t interface_since(const interface_t *at, line_t line)
{
    return at->now - at->changed[line];
}

/* Whether the edge answers the latest in tag. */
bool interface_is_answer(const interface_t *at, edge_t edge);

/* Whether the rise of an in tag would begin the short busy sequence. */
bool interface_is_short_busy(const interface_t *at, line_t tag);

/* Whether the rise of address out would be a selection. */
bool interface_would_select(const interface_t *at);

/* Whether command out would now be a command. */
bool interface_would_command(const interface_t *at);

/* Whether chaining is signalled and has not been cancelled. */
bool interface_is_chaining(const interface_t *at);

bool interface_is_idle(const interface_t *at);
bool interface_in_lines_are_up(const interface_t *at);

/* Of the connected device. */
const operation_t *interface_operation(const interface_t *at);
status_place_t interface_status_place(const interface_t *at);

/* Whether the latest in tag is known to mark a byte on bus in. */
bool interface_tag_has_byte(const interface_t *at);

/* Who is waiting for what at that time, in words, or NULL if no sequence is under way. */
const char *interface_awaited(const interface_t *at, wave_time_t time);

#endif
