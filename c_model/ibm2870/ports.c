/* The signal table's rows for the ports that a 2870 has besides those of every channel. */
#include "ibm2870/logic.h"

// NOLINTBEGIN(bugprone-macro-parentheses): these are designators
#define BUS_IN(index, name, line, width, meaning)                                                  \
    ROW(in.further_buses[index].line, name "." #line, CHAN360_INPUT, width, NULL, meaning)
#define BUS_OUT(index, name, line, width, meaning)                                                 \
    ROW(out.further_buses[index].line, name "." #line, CHAN360_OUTPUT, width, NULL, meaning)
// NOLINTEND(bugprone-macro-parentheses)

#define DISCONNECT_IN "the connected unit asks for a selective reset"

#define BUS_ROWS(index, name)                                                                      \
    BUS_OUT(index, name, operational_out, 1, "the out lines are valid; low resets the units"),     \
        BUS_OUT(index, name, select_out, 1, "the selection token, passed from unit to unit"),      \
        BUS_OUT(index, name, hold_out, 1, "gates select out at every unit"),                       \
        BUS_OUT(index, name, address_out, 1, "bus out is an address; or else: disconnect"),        \
        BUS_OUT(index, name, command_out, 1, "command, proceed, stop or stack"),                   \
        BUS_OUT(index, name, service_out, 1, "byte taken or supplied, or status accepted"),        \
        BUS_OUT(index, name, suppress_out, 1, "hold back status; chaining; selective reset"),      \
        BUS_OUT(index, name, bus_out, 8, "address, command or data"),                              \
        BUS_OUT(index, name, bus_out_parity, 1, "its parity"),                                     \
        BUS_IN(index, name, operational_in, 1, "a unit is connected"),                             \
        BUS_IN(index, name, select_in, 1, "select out came back unclaimed"),                       \
        BUS_IN(index, name, address_in, 1, "bus in is an address"),                                \
        BUS_IN(index, name, status_in, 1, "bus in is status"),                                     \
        BUS_IN(index, name, service_in, 1, "a byte is offered or wanted"),                         \
        BUS_IN(index, name, request_in, 1, "a unit wants to be polled"),                           \
        BUS_IN(index, name, bus_in, 8, "address, status or data"),                                 \
        BUS_IN(index, name, bus_in_parity, 1, "its parity"),                                       \
        BUS_IN(index, name, disconnect_in, 1, DISCONNECT_IN)

static const chan360_signal_t signals[] = {
    INPUT(bus.disconnect_in, 1, DISCONNECT_IN),
    BUS_ROWS(0, "bus1"),
    BUS_ROWS(1, "bus2"),
    BUS_ROWS(2, "bus3"),
    BUS_ROWS(3, "bus4"),

    INPUT(host.reset, 1, "power-on reset; one clock is enough"),
    INPUT(host.tick_enable, 1, "this clock is a tick"),
    INPUT(host.channel_address, 4, "jumpers: the channel's number"),
    INPUT(host.real_timers, 1, "jumper: 100 ms before an IPL, and 16 ms for the time-out"),
    INPUT(host.indirect_addressing, 1, "jumper: indirect data addressing"),
    INPUT(host.prefixing, 1, "jumper: address prefixing; not with indirect data addressing"),
    INPUT(host.selector_subchannels, 3, "jumpers: how many are installed, up to 4"),

    INPUT(prefix.cpu_id, 2, "the CPU that is speaking"),
    OUTPUT(prefix.data_id, 2, "the CPU for which storage is requested"),
    OUTPUT(prefix.data_id_parity, 1, "its parity"),
};
const chan360_unit_t ibm2870_port_signals = SIGNAL_ROWS(signals);
