#include "protocol/lines.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

enum {
    DIGIT_BITS = 4,
    DIGIT_MASK = 0x0F,
};

const probes_t SIMULATED_PROBES = {CONTROL_LINES & ~LINE(CLOCK_OUT), BUS_ALL, BUS_ALL};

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
    [BUS_OUT] = {"bus_out", "bus out"},
    [BUS_IN] = {"bus_in", "bus in"},
    [BUS_OUT_PARITY] = {"bus_out_parity", "bus out parity"},
    [BUS_IN_PARITY] = {"bus_in_parity", "bus in parity"},
};

const char *line_name(line_t line)
{
    return NAMES[line].name;
}

const char *line_words(line_t line)
{
    return NAMES[line].words;
}

line_t line_first(line_set_t lines)
{
    return lines != 0 ? (line_t)__builtin_ctz(lines) : NO_LINE;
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
              only_if(in->service_in, SERVICE_IN) | only_if(in->request_in, REQUEST_IN),
        .out = bus_of(out->bus_out, out->bus_out_parity),
        .in = bus_of(in->bus_in, in->bus_in_parity),
    };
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

probes_t probes_in_both(probes_t a, probes_t b)
{
    return (probes_t){a.control & b.control, a.out & b.out, a.in & b.in};
}

probes_t probes_in_either(probes_t a, probes_t b)
{
    return (probes_t){a.control | b.control, a.out | b.out, a.in | b.in};
}

probes_t probes_without(probes_t probes, probes_t removed)
{
    return (probes_t){probes.control & ~removed.control, probes.out & (uint16_t)~removed.out,
                      probes.in & (uint16_t)~removed.in};
}

line_set_t probes_lines(probes_t probes)
{
    return probes.control | only_if((probes.out & BUS_BYTE) != 0, BUS_OUT) |
           only_if((probes.in & BUS_BYTE) != 0, BUS_IN) |
           only_if((probes.out & BUS_PARITY) != 0, BUS_OUT_PARITY) |
           only_if((probes.in & BUS_PARITY) != 0, BUS_IN_PARITY);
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
