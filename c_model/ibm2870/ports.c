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

    INPUT(host.fault_locating, 1, "jumper: the fault-locating-test feed"),

    INPUT(panel.test, 1, "switch: test mode, in which the panel stands in for the CPU"),
    INPUT(panel.log_on_machine_check, 1, "switch: log out; in test mode: stop"),
    INPUT(panel.simulate_storage, 1, "switch: fetches read the data switches, and stores are lost"),
    INPUT(panel.simulate_interface, 1, "switch: a register stands in for the units"),
    INPUT(panel.auto_restart, 1, "switch: reset and Start I/O at each step of the time clock"),
    INPUT(panel.unit_address, 8, "switches: the device for the buttons"),
    INPUT(panel.unit_address_parity, 1, "their parity"),
    INPUT(panel.data, 64, "switches: a doubleword, or a CCW"),
    INPUT(panel.start_io, 1, "button: Start I/O"),
    INPUT(panel.test_io, 1, "button: Test I/O"),
    INPUT(panel.halt_io, 1, "button: Halt I/O"),
    INPUT(panel.clear_interrupt, 1, "button: take the interruption"),
    INPUT(panel.reset, 1, "button: reset the channel and its control units"),
    INPUT(console.time_clock_step, 1, "pulse: the CPU's interval timer steps"),

    INPUT(diagnose.select_channel, 1, "simulate the units, and enable the other three"),
    INPUT(diagnose.reverse_data_parity, 1, "a simulated unit sends bad parity"),
    INPUT(diagnose.reverse_byte_counter_parity, 1, "on a 2870: Start I/O tests local storage"),
    INPUT(diagnose.block_storage_data_check, 1, "bad parity in data and CCWs goes unchecked"),

    INPUT(flt.mode, 1, "an IPL from a selector subchannel goes on to feed fault-locating tests"),
    INPUT(flt.stop, 1, "pulse: stop feeding, and wait"),
    INPUT(flt.start, 1, "pulse: go on"),
    OUTPUT(flt.tic_pulse, 1, "a buffer is full"),
    OUTPUT(flt.gap_pulse, 1, "a block has been read without error"),
    OUTPUT(flt.data_check, 1, "a block had an error; stays until start"),
    OUTPUT(flt.control_check, 1, "the feed has ended"),

    INPUT(prefix.cpu_id, 2, "the CPU that is speaking"),
    OUTPUT(prefix.data_id, 2, "the CPU for which storage is requested"),
    OUTPUT(prefix.data_id_parity, 1, "its parity"),
};
const chan360_unit_t ibm2870_port_signals = SIGNAL_ROWS(signals);
