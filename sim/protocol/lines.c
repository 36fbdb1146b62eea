#include "protocol/lines.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

enum {
    DIGIT_BITS = 4,
    DIGIT_MASK = 0x0F,
};

const probes_t SIMULATED_PROBES = {
    .control = (BASIC(CONTROL_LINES) & ~LINE(CLOCK_OUT)) | LINE(DISCONNECT_IN),
    .out = BUS_ALL,
    .in = BUS_ALL,
};

static const struct {
    const char *name;
    const char *words;
} NAMES[LINE_COUNT] = {
    [OPERATIONAL_OUT] = {"operational_out", "operational out"},
    [SELECT_OUT] = {"select_out", "select out"},
    [HOLD_OUT] = {"hold_out", "hold out"},
    [ADDRESS_OUT] = {"address_out", "address out"},
    [COMMAND_OUT] = {"command_out", "command out"},
    [SERVICE_OUT] = {"service_out", "service out"},
    [SUPPRESS_OUT] = {"suppress_out", "suppress out"},
    [OPERATIONAL_IN] = {"operational_in", "operational in"},
    [SELECT_IN] = {"select_in", "select in"},
    [ADDRESS_IN] = {"address_in", "address in"},
    [STATUS_IN] = {"status_in", "status in"},
    [SERVICE_IN] = {"service_in", "service in"},
    [REQUEST_IN] = {"request_in", "request in"},
    [CLOCK_OUT] = {"clock_out", "clock out"},
    [DATA_OUT] = {"data_out", "data out"},
    [DATA_IN] = {"data_in", "data in"},
    [DISCONNECT_IN] = {"disconnect_in", "disconnect in"},
    [BUS_OUT] = {"bus_out", "bus out"},
    [BUS_IN] = {"bus_in", "bus in"},
    [BUS_OUT_PARITY] = {"bus_out_parity", "bus out parity"},
    [BUS_IN_PARITY] = {"bus_in_parity", "bus in parity"},
    [BUS_1_OUT] = {"bus_1_out", "bus 1 out"},
    [BUS_1_IN] = {"bus_1_in", "bus 1 in"},
    [BUS_1_OUT_PARITY] = {"bus_1_out_parity", "bus 1 out parity"},
    [BUS_1_IN_PARITY] = {"bus_1_in_parity", "bus 1 in parity"},
    [MARK_0_OUT] = {"mark_0_out", "mark 0 out"},
    [MARK_1_OUT] = {"mark_1_out", "mark 1 out"},
    [MARK_OUT_PARITY] = {"mark_out_parity", "mark out parity"},
    [MARK_0_IN] = {"mark_0_in", "mark 0 in"},
    [MARK_1_IN] = {"mark_1_in", "mark 1 in"},
    [MARK_IN_PARITY] = {"mark_in_parity", "mark in parity"},
};

static const uint16_t BITS[LINE_COUNT] = {
    [BUS_OUT] = BUS_BYTE,
    [BUS_IN] = BUS_BYTE,
    [BUS_OUT_PARITY] = BUS_PARITY,
    [BUS_IN_PARITY] = BUS_PARITY,
    [BUS_1_OUT] = BUS_BYTE,
    [BUS_1_IN] = BUS_BYTE,
    [BUS_1_OUT_PARITY] = BUS_PARITY,
    [BUS_1_IN_PARITY] = BUS_PARITY,
    [MARK_0_OUT] = MARK_0,
    [MARK_1_OUT] = MARK_1,
    [MARK_OUT_PARITY] = BUS_PARITY,
    [MARK_0_IN] = MARK_0,
    [MARK_1_IN] = MARK_1,
    [MARK_IN_PARITY] = BUS_PARITY,
};

static const lane_t LANES[LINE_COUNT] = {
    [BUS_1_OUT] = LANE_BUS_1_OUT,       [BUS_1_OUT_PARITY] = LANE_BUS_1_OUT,
    [BUS_1_IN] = LANE_BUS_1_IN,         [BUS_1_IN_PARITY] = LANE_BUS_1_IN,
    [MARK_0_OUT] = LANE_MARKS_OUT,      [MARK_1_OUT] = LANE_MARKS_OUT,
    [MARK_OUT_PARITY] = LANE_MARKS_OUT, [MARK_0_IN] = LANE_MARKS_IN,
    [MARK_1_IN] = LANE_MARKS_IN,        [MARK_IN_PARITY] = LANE_MARKS_IN,
};

const char *line_name(line_t line)
{
    return NAMES[line].name;
}

const char *line_words(line_t line)
{
    return NAMES[line].words;
}

bool line_is_bus(line_t line)
{
    return BITS[line] == BUS_BYTE;
}

lane_t line_lane(line_t line)
{
    return LANES[line];
}

uint16_t line_bits(line_t line)
{
    return BITS[line];
}

line_t line_partner(line_t line)
{
    switch (line) {
    case SERVICE_IN:
        return SERVICE_OUT;
    case SERVICE_OUT:
        return SERVICE_IN;
    case DATA_IN:
        return DATA_OUT;
    case DATA_OUT:
        return DATA_IN;
    default:
        return NO_LINE;
    }
}

static line_set_t only_if(bool condition, line_t line)
{
    return condition ? LINE(line) : 0;
}

static bus_t bus_of(uint8_t byte, bool parity)
{
    return (bus_t){.bits = (uint16_t)(byte | (parity ? BUS_PARITY : 0)), .known = BUS_ALL};
}

levels_t levels_of_ports(const chan360_ports_t *ports)
{
    return levels_of_interface(ports, 0);
}

levels_t levels_of_interface(const chan360_ports_t *ports, unsigned interface)
{
    const chan360_bus_out_t *out = CHAN360_BUS(&ports->out, interface);
    const chan360_bus_in_t *in = CHAN360_BUS(&ports->in, interface);

    return (levels_t){
        .up = only_if(out->operational_out, OPERATIONAL_OUT) |
              only_if(out->select_out, SELECT_OUT) | only_if(out->hold_out, HOLD_OUT) |
              only_if(out->address_out, ADDRESS_OUT) | only_if(out->command_out, COMMAND_OUT) |
              only_if(out->service_out, SERVICE_OUT) | only_if(out->suppress_out, SUPPRESS_OUT) |
              only_if(in->operational_in, OPERATIONAL_IN) | only_if(in->select_in, SELECT_IN) |
              only_if(in->address_in, ADDRESS_IN) | only_if(in->status_in, STATUS_IN) |
              only_if(in->service_in, SERVICE_IN) | only_if(in->request_in, REQUEST_IN) |
              only_if(in->disconnect_in, DISCONNECT_IN),
        .out = bus_of(out->bus_out, out->bus_out_parity),
        .in = bus_of(in->bus_in, in->bus_in_parity),
    };
}

static bus_t marks_of(bool mark_0, bool mark_1, bool parity)
{
    return bus_of((uint8_t)((mark_0 ? MARK_0 : 0) | (mark_1 ? MARK_1 : 0)), parity);
}

extension_t extension_of_interface(const chan360_ports_t *ports, unsigned interface)
{
    const chan360_bus_out_t *out = CHAN360_BUS(&ports->out, interface);
    const chan360_bus_in_t *in = CHAN360_BUS(&ports->in, interface);

    return (extension_t){{
        [LANE_BUS_1_OUT] = bus_of(out->bus_1_out, out->bus_1_out_parity),
        [LANE_BUS_1_IN] = bus_of(in->bus_1_in, in->bus_1_in_parity),
        [LANE_MARKS_OUT] = marks_of(out->mark_0_out, out->mark_1_out, out->mark_out_parity),
        [LANE_MARKS_IN] = marks_of(in->mark_0_in, in->mark_1_in, in->mark_in_parity),
    }};
}

static bus_t bus_through(bus_t bus, uint16_t probed)
{
    return (bus_t){bus.bits & probed, bus.known & probed, bus.undefined & probed};
}

levels_t levels_through(levels_t levels, probes_t probes)
{
    return (levels_t){
        .up = levels.up & probes.control,
        .out = bus_through(levels.out, probes.out),
        .in = bus_through(levels.in, probes.in),
    };
}

/* The six bits that the marks do not use count as low, so that their parity is that of a bus. */
extension_t extension_through(const extension_t *extension, probes_t probes)
{
    extension_t seen;

    for (lane_t lane = 0; lane < LANE_COUNT; lane++) {
        const bool is_marks = lane == LANE_MARKS_OUT || lane == LANE_MARKS_IN;

        seen.lanes[lane] = bus_through(extension->lanes[lane], probes.lanes[lane]);
        if (is_marks) {
            seen.lanes[lane].known |= BUS_ALL & ~MARKS_ALL;
        }
    }
    return seen;
}

static uint16_t *bus_probes(probes_t *probes, line_t line)
{
    if (line >= BUS_1_OUT) {
        return &probes->lanes[line_lane(line)];
    }
    return line == BUS_OUT || line == BUS_OUT_PARITY ? &probes->out : &probes->in;
}

void probes_add(probes_t *probes, line_t line, uint16_t bits)
{
    if (line < BUS_OUT) {
        probes->control |= LINE(line);
    } else {
        *bus_probes(probes, line) |= bits & line_bits(line);
    }
}

uint16_t probes_bits(probes_t probes, line_t line)
{
    return *bus_probes(&probes, line) & line_bits(line);
}

probes_t probes_of_lines(line_set_t lines)
{
    probes_t probes = {0};

    for (line_t line = 0; line < LINE_COUNT; line++) {
        if ((lines & LINE(line)) != 0) {
            probes_add(&probes, line, BUS_ALL);
        }
    }
    return probes;
}

probes_t probes_of_kind(const chan360_channel_kind_t *kind)
{
    const bool is_wide = (kind->features & CHAN360_HAS_BUS_EXTENSION) != 0;
    const bool retries = (kind->features & CHAN360_HAS_COMMAND_RETRY) != 0;
    const line_set_t lines = (is_wide ? EXTENSION_LINES : 0) | only_if(retries, MARK_0_IN);

    return probes_in_either(SIMULATED_PROBES, probes_of_lines(lines));
}

probes_t probes_in_both(probes_t a, probes_t b)
{
    return probes_without(a, probes_without(a, b));
}

probes_t probes_in_either(probes_t a, probes_t b)
{
    a.control |= b.control;
    a.out |= b.out;
    a.in |= b.in;
    for (lane_t lane = 0; lane < LANE_COUNT; lane++) {
        a.lanes[lane] |= b.lanes[lane];
    }
    return a;
}

probes_t probes_without(probes_t probes, probes_t removed)
{
    probes.control &= ~removed.control;
    probes.out &= (uint16_t)~removed.out;
    probes.in &= (uint16_t)~removed.in;
    for (lane_t lane = 0; lane < LANE_COUNT; lane++) {
        probes.lanes[lane] &= (uint16_t)~removed.lanes[lane];
    }
    return probes;
}

line_set_t probes_lines(probes_t probes)
{
    line_set_t lines = probes.control;

    for (line_t line = BUS_OUT; line < LINE_COUNT; line++) {
        lines |= only_if(probes_bits(probes, line) != 0, line);
    }
    return lines;
}

bool bus_has_byte(bus_t bus)
{
    return (bus.known & BUS_BYTE) == BUS_BYTE;
}

bool bus_is_byte(bus_t bus, uint8_t byte)
{
    return bus_has_byte(bus) && (bus.bits & BUS_BYTE) == byte;
}

bool bus_has_good_parity(bus_t bus)
{
    return bus.known == BUS_ALL && __builtin_parity(bus.bits) != 0;
}

bool bus_has_bad_parity(bus_t bus)
{
    return bus.known == BUS_ALL && __builtin_parity(bus.bits) == 0;
}

bool bus_looks_driven(bus_t bus)
{
    return bus.bits != 0 && !bus_has_bad_parity(bus);
}

bool bus_differs(bus_t a, bus_t b, uint16_t among)
{
    return ((a.bits ^ b.bits) & a.known & b.known & among) != 0;
}

static char digit_of(bus_t bus, unsigned shift)
{
    if ((bus.known >> shift & DIGIT_MASK) != DIGIT_MASK) {
        return '?';
    }
    return "0123456789ABCDEF"[bus.bits >> shift & DIGIT_MASK];
}

bus_text_t bus_text(bus_t bus)
{
    return (bus_text_t){{digit_of(bus, DIGIT_BITS), digit_of(bus, 0), '\0'}};
}

bus_change_text_t bus_change_text(bus_t before, bus_t after)
{
    const bus_text_t from = bus_text(before);
    const bus_text_t to = bus_text(after);
    bus_change_text_t change;
    int bit = 0;

    while (bit < CHAR_BIT && !bus_differs(before, after, (uint16_t)(BUS_PARITY >> (bit + 1)))) {
        bit++;
    }
    if (bit == CHAR_BIT) {
        (void)snprintf(change.text, sizeof change.text, "in its parity bit, with the byte %s",
                       from.text);
    } else if (strcmp(from.text, to.text) == 0) {
        (void)snprintf(change.text, sizeof change.text, "in bit %d", bit);
    } else {
        (void)snprintf(change.text, sizeof change.text, "from %s to %s", from.text, to.text);
    }
    return change;
}
