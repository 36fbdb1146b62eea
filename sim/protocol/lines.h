/* The lines of the bus-and-tag interface (FIPS 60-2, 2.2), at the channel's connector. */
#ifndef SIM_PROTOCOL_LINES_H
#define SIM_PROTOCOL_LINES_H

#include <stdbool.h>
#include <stdint.h>

#include "chan360/ports.h"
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
    BUS_OUT, /* the control lines come before this one */
    BUS_IN,
    BUS_OUT_PARITY,
    BUS_IN_PARITY,
    LINE_COUNT,
    NO_LINE = LINE_COUNT
} line_t;

typedef uint32_t line_set_t;

#define LINE(line) ((line_set_t)1 << (line))

#define CONTROL_LINES (LINE(BUS_OUT) - 1)
#define IN_TAGS       (LINE(ADDRESS_IN) | LINE(STATUS_IN) | LINE(SERVICE_IN))
#define ANSWER_TAGS   (LINE(COMMAND_OUT) | LINE(SERVICE_OUT))
#define OUT_TAGS      (LINE(ADDRESS_OUT) | ANSWER_TAGS)

enum {
    BUS_BYTE = 0x0FF,
    BUS_PARITY = 0x100,
    BUS_ALL = BUS_BYTE | BUS_PARITY,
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

/* The lines that a capture has. */
typedef struct {
    line_set_t control;
    uint16_t out;
    uint16_t in;
} probes_t;

/* The 31 lines that a simulation has, which lacks only clock out. */
extern const probes_t SIMULATED_PROBES;

/* As in a waveform, "select_out", and as in a sentence, "select out". */
const char *line_name(line_t line);
const char *line_words(line_t line);

/* The first line of a set, or NO_LINE. */
line_t line_first(line_set_t lines);

levels_t levels_of_ports(const chan360_ports_t *ports);
levels_t levels_of_interface(const chan360_ports_t *ports, unsigned interface);

/* What the given probes would show. */
levels_t levels_through(levels_t levels, probes_t probes);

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
