/* The signal table's rows for the C-Unit's ports. It has one path to the CPU and one to storage.
 * Each channel has its own jumpers, interface, select line and interruption lines. */
#include "amdahl470/logic.h"

static const chan360_signal_t shared[] = {
    INPUT(host.reset, 1, "power-on reset; one clock is enough"),
    INPUT(host.tick_enable, 1, "this clock is a tick"),
    INPUT(cpu.start_io, 1, "the instruction is Start I/O"),
    INPUT(cpu.test_io, 1, "the instruction is Test I/O"),
    INPUT(cpu.halt_io, 1, "the instruction is Halt I/O"),
    INPUT(cpu.test_channel, 1, "the instruction is Test Channel"),
    INPUT(cpu.store_channel_id, 1, "the instruction is Store Channel ID"),
    INPUT(cpu.initial_program_load, 1, "pulse: reset every channel, and load from the selected"),
    INPUT(cpu.system_reset, 1, "pulse: reset every channel and its control units"),
    INPUT(cpu.uabo, 8, "unit address bus out: the instruction's device"),
    INPUT(cpu.uabo_parity, 1, "its parity"),
    OUTPUT(cpu.release, 1, "the instruction, interruption or IPL is over"),
    OUTPUT(cpu.condition_code, 2, "valid with release"),
    OUTPUT(cpu.uabi, 8, "unit address bus in: the interrupting device, valid with release"),
    OUTPUT(cpu.uabi_parity, 1, "its parity"),
    OUTPUT(cpu.channel_available, 1, "always up: the unit has no switch to take it off line"),
};
const chan360_unit_t amdahl470_port_signals = SIGNAL_ROWS(shared);

static const chan360_signal_t own[] = {
    INPUT(host.real_timers, 1, "jumper: the full wait before an IPL and for the time-out"),
    INPUT(host.channel_type, 2, "jumpers: 0 selector, 1 byte multiplexer, 2 block multiplexer"),
    INPUT(host.pool_origin, 4, "jumpers: the first of a multiplexer's groups of 64 subchannels"),
    INPUT(host.pool_groups, 3, "jumpers: how many it has: 1, 2 or 4"),
    INPUT(host.shared_subchannels, 1, "jumper: the high unit addresses share subchannels"),
    INPUT(host.two_byte_interface, 1, "jumper: the bus extension"),
    INPUT(panel.log_on_machine_check, 1, "the IOEL mask: store an extended logout after a check"),
    INPUT(cpu.select_channel, 1, "the instruction is for this channel; held until release"),
    INPUT(cpu.interrupt_response, 1, "the CPU takes its interruption; held until release"),
    OUTPUT(cpu.interrupt_request, 1, "an interruption is waiting"),
    INPUT(bus.disconnect_in, 1, "the connected unit has failed"),
    INPUT(bus.mark_0_in, 1, "bus in has or wants a byte; with status, it may ask for a retry"),
    INPUT(bus.mark_1_in, 1, "so does bus 1"),
    INPUT(bus.mark_in_parity, 1, "their parity"),
    INPUT(bus.bus_1_in, 8, "the second byte of data"),
    INPUT(bus.bus_1_in_parity, 1, "its parity"),
    OUTPUT(bus.mark_0_out, 1, "a byte is given or taken on the first bus"),
    OUTPUT(bus.mark_1_out, 1, "and on bus 1"),
    OUTPUT(bus.mark_out_parity, 1, "their parity"),
    OUTPUT(bus.bus_1_out, 8, "the second byte of data"),
    OUTPUT(bus.bus_1_out_parity, 1, "its parity"),
};
const chan360_unit_t amdahl470_channel_port_signals = COPIED_ROWS(own, CHAN360_IN_EACH_PLACE);
