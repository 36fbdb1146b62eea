/* The lines of the bus-and-tag interface (FIPS 60-2, 2.2), at the channel's connector. */
#ifndef SIM_PROTOCOL_LINES_H
#define SIM_PROTOCOL_LINES_H

#include <stdbool.h>
#include <stdint.h>

#include "chan360/channel.h"
#include "wave/time.h"

typedef enum {
    OPERATIONAL_OUT,
    SELECT_OUT,
    HOLD_OUT,
    ADDRESS_OUT,
    COMMAND_OUT,
    SERVICE_OUT,
    SUPPRESS_OUT,
    OPERATIONAL_IN,
    SELECT_IN,
    ADDRESS_IN,
    STATUS_IN,
    SERVICE_IN,
    REQUEST_IN,
    CLOCK_OUT,
    DATA_OUT, /* these three belong to optional features */
    DATA_IN,
    DISCONNECT_IN,
    BUS_OUT, /* the control lines come before this one */
    BUS_IN,
    BUS_OUT_PARITY,
    BUS_IN_PARITY,
    BUS_1_OUT, /* from here on, the lines of the bus extension */
    BUS_1_IN,
    BUS_1_OUT_PARITY,
    BUS_1_IN_PARITY,
    MARK_0_OUT,
    MARK_1_OUT,
    MARK_OUT_PARITY,
    MARK_0_IN, /* command retry uses it too */
    MARK_1_IN,
    MARK_IN_PARITY,
    LINE_COUNT,
    NO_LINE = LINE_COUNT
} line_t;

typedef uint32_t line_set_t;

#define LINE(line) ((line_set_t)1 << (line))

#define CONTROL_LINES (LINE(BUS_OUT) - 1)
#define DATA_REQUESTS (LINE(SERVICE_IN) | LINE(DATA_IN))
#define DATA_ANSWERS  (LINE(SERVICE_OUT) | LINE(DATA_OUT))
#define IN_TAGS       (LINE(ADDRESS_IN) | LINE(STATUS_IN) | DATA_REQUESTS)
#define ANSWER_TAGS   (LINE(COMMAND_OUT) | DATA_ANSWERS)
#define OUT_TAGS      (LINE(ADDRESS_OUT) | ANSWER_TAGS)

#define HIGH_SPEED_LINES (LINE(DATA_OUT) | LINE(DATA_IN))
#define EXTENSION_LINES  (LINE(LINE_COUNT) - LINE(BUS_1_OUT))
#define FEATURE_LINES    (HIGH_SPEED_LINES | LINE(DISCONNECT_IN) | EXTENSION_LINES)

/* Those of the lines that every interface has. */
#define BASIC(lines) ((lines) & ~FEATURE_LINES)

enum {
    BUS_BYTE = 0x0FF,
    BUS_PARITY = 0x100,
    BUS_ALL = BUS_BYTE | BUS_PARITY,

    /* The three mark lines of one direction are kept as bits 0, 1 and P of a bus. */
    MARK_0 = 0x080,
    MARK_1 = 0x040,
    MARKS_ALL = MARK_0 | MARK_1 | BUS_PARITY,
};

/* The nine lines of a bus. One that is not known is zero. */
typedef struct {
    uint16_t bits;
    uint16_t known;
    uint16_t undefined; /* not known because the capture has X */
} bus_t;

#define UNKNOWN_BYTE ((bus_t){0})

typedef struct {
    line_set_t up; /* control lines */
    bus_t out;
    bus_t in;
} levels_t;

/* A group of the bus extension's lines that has one parity line. */
typedef enum {
    LANE_BUS_1_OUT,
    LANE_BUS_1_IN,
    LANE_MARKS_OUT,
    LANE_MARKS_IN,
    LANE_COUNT
} lane_t;

/* Apart from levels_t, which every simulation hands over. */
typedef struct {
    bus_t lanes[LANE_COUNT];
} extension_t;

/* The lines that a capture has. */
typedef struct {
    line_set_t control;
    uint16_t out;
    uint16_t in;
    uint16_t lanes[LANE_COUNT];
} probes_t;

/* The lines that a simulation has: no clock out, and of the features' lines only disconnect in. */
extern const probes_t SIMULATED_PROBES;

/* Those, and the lines of the bus extension and of command retry if the kind has them. */
probes_t probes_of_kind(const chan360_channel_kind_t *kind);

/* As in a waveform, "select_out", and as in a sentence, "select out". */
const char *line_name(line_t line);
const char *line_words(line_t line);

/* The first line of a set, or NO_LINE. */
static inline line_t line_first(line_set_t lines)
{
    return lines != 0 ? (line_t)__builtin_ctz(lines) : NO_LINE;
}

bool line_is_bus(line_t line);

/* Of one of the bus extension's lines. */
lane_t line_lane(line_t line);

/* What a line that is not a control line takes up of its bus_t. */
uint16_t line_bits(line_t line);

/* The out tag that takes the byte of service in or data in, and the reverse. */
line_t line_partner(line_t line);

levels_t levels_of_ports(const chan360_ports_t *ports);
levels_t levels_of_interface(const chan360_ports_t *ports, unsigned interface);
extension_t extension_of_interface(const chan360_ports_t *ports, unsigned interface);

/* What the given probes would show. */
levels_t levels_through(levels_t levels, probes_t probes);

extension_t extension_through(const extension_t *extension, probes_t probes);

/* Adds these bits of the line; a control line has none to choose from. */
void probes_add(probes_t *probes, line_t line, uint16_t bits);

/* Those of line_bits() that are probed. */
uint16_t probes_bits(probes_t probes, line_t line);

probes_t probes_of_lines(line_set_t lines);
probes_t probes_in_both(probes_t a, probes_t b);
probes_t probes_in_either(probes_t a, probes_t b);
probes_t probes_without(probes_t probes, probes_t removed);

/* The lines of which at least one bit is probed. */
line_set_t probes_lines(probes_t probes);

bool bus_has_byte(bus_t bus);
bool bus_is_byte(bus_t bus, uint8_t byte);
bool bus_has_good_parity(bus_t bus);
bool bus_has_bad_parity(bus_t bus);

/* Whether it may be a settled byte: some line is up, and the parity is not known to be bad. */
bool bus_looks_driven(bus_t bus);

/* Whether they differ in one of the lines `among` that both know. */
bool bus_differs(bus_t a, bus_t b, uint16_t among);

typedef struct {
    char text[sizeof "FF"];
} bus_text_t;

/* Two hexadecimal digits, with ? for one that is not wholly known. */
bus_text_t bus_text(bus_t bus);

typedef struct {
    char text[sizeof "in its parity bit, with the byte FF"];
} bus_change_text_t;

/* "from C8 to C9", or else the bit that the digits would hide. The two must differ. */
bus_change_text_t bus_change_text(bus_t before, bus_t after);

#endif
