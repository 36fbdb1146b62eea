/* The signal table's rows for a channel's ports. */
#include "common/signal_table.h"

static const chan360_signal_t host[] = {
    INPUT(host.reset, 1, "power-on reset; one clock is enough"),
    INPUT(host.tick_enable, 1, "this clock is a tick"),
    INPUT(host.channel_address, 4, "jumpers: the channel's number"),
    INPUT(host.real_timers, 1, "jumper: the full 100 ms before an IPL and for the time-out"),
    INPUT(host.manual_timing, 1, "jumper: IBM's timing where the interface standard differs"),
    INPUT(host.indirect_addressing, 1, "jumper: indirect data addressing"),
    INPUT(host.prefixing, 1, "jumper: address prefixing"),
    INPUT(host.high_speed_priority, 1, "jumper: high-speed storage priority"),
    INPUT(host.fault_locating, 1, "jumper: the fault-locating-test feed"),
    INPUT(host.metering, 1, "jumper: metering"),
    INPUT(host.storage_model, 2, "jumpers: 0 for Models 65 to 75, 1 for the 85, 2 for the 91"),
};

static const chan360_signal_t cpu[] = {
    INPUT(cpu.select_channel, 1, "the instruction is for this channel; held until release"),
    INPUT(cpu.start_io, 1, "the instruction is Start I/O"),
    INPUT(cpu.test_io, 1, "the instruction is Test I/O"),
    INPUT(cpu.halt_io, 1, "the instruction is Halt I/O"),
    INPUT(cpu.test_channel, 1, "the instruction is Test Channel"),
    INPUT(cpu.initial_program_load, 1, "pulse: reset every channel, and load from the selected"),
    INPUT(cpu.system_reset, 1, "pulse: reset the channel and its control units"),
    INPUT(cpu.interrupt_response, 1, "the CPU takes the interruption; held until release"),
    INPUT(cpu.uabo, 8, "unit address bus out: the instruction's device"),
    INPUT(cpu.uabo_parity, 1, "its parity"),
    OUTPUT(cpu.release, 1, "the instruction, interruption or IPL is over"),
    OUTPUT(cpu.condition_code, 2, "valid with release"),
    OUTPUT(cpu.interrupt_request, 1, "an interruption is waiting"),
    OUTPUT(cpu.uabi, 8, "unit address bus in: the interrupting device, valid with release"),
    OUTPUT(cpu.uabi_parity, 1, "its parity"),
    OUTPUT(cpu.channel_available, 1, "on line; otherwise the CPU sets condition code 3 itself"),
};

static const chan360_signal_t bcu[] = {
    OUTPUT(bcu.storage_request, 1, "the channel wants a storage cycle"),
    INPUT(bcu.bcu_response, 1, "the request is granted; gates address, key and marks"),
    OUTPUT(bcu.address_valid, 1, "address, key and marks have settled"),
    OUTPUT(bcu.sab, 21, "storage address bus: the number of a doubleword"),
    OUTPUT(bcu.sab_parity, 3, "parity of its bits 0-7, 8-15 and 16-20"),
    OUTPUT(bcu.key, 4, "protection key"),
    OUTPUT(bcu.key_parity, 1, "its parity"),
    OUTPUT(bcu.marks, 8, "the bytes to store"),
    OUTPUT(bcu.marks_parity, 1, "their parity"),
    OUTPUT(bcu.store, 1, "a store, not a fetch"),
    INPUT(bcu.data_request, 1, "gates the storage bus in; comes on a fetch too"),
    OUTPUT(bcu.sbi, 64, "storage bus in: the doubleword to store"),
    OUTPUT(bcu.sbi_parity, 8, "its parity"),
    INPUT(bcu.accept, 1, "storage has begun the cycle"),
    INPUT(bcu.advance, 1, "pulse: the storage bus out will be valid in 200 ns"),
    INPUT(bcu.sbo, 64, "storage bus out: the doubleword fetched"),
    INPUT(bcu.sbo_parity, 8, "its parity"),
    INPUT(bcu.address_check, 1, "with advance: bad parity on address, key or marks"),
    INPUT(bcu.invalid_address, 1, "with advance: no such location"),
    INPUT(bcu.protection_check, 1, "with advance: the key does not fit"),
    INPUT(bcu.data_check, 1, "bad parity in the data of the cycle that advanced last"),
    INPUT(bcu.error_sample, 1, "Model 91, pulse: the checks of a store are up"),
};

static const chan360_signal_t bus[] = {
    OUTPUT(bus.operational_out, 1, "the out lines are valid; low resets the control units"),
    OUTPUT(bus.select_out, 1, "the selection token, passed from unit to unit"),
    OUTPUT(bus.hold_out, 1, "gates select out at every unit"),
    OUTPUT(bus.address_out, 1, "bus out is an address; to a connected unit: disconnect"),
    OUTPUT(bus.command_out, 1, "command, proceed, stop or stack"),
    OUTPUT(bus.service_out, 1, "byte taken or supplied, or status accepted"),
    OUTPUT(bus.suppress_out, 1, "hold back data or status; marks chaining and selective reset"),
    OUTPUT(bus.bus_out, 8, "address, command or data"),
    OUTPUT(bus.bus_out_parity, 1, "its parity"),
    INPUT(bus.operational_in, 1, "a unit is connected"),
    INPUT(bus.select_in, 1, "select out came back unclaimed"),
    INPUT(bus.address_in, 1, "bus in is an address"),
    INPUT(bus.status_in, 1, "bus in is status"),
    INPUT(bus.service_in, 1, "a byte is offered or wanted"),
    INPUT(bus.request_in, 1, "a unit wants to be polled"),
    INPUT(bus.bus_in, 8, "address, status or data"),
    INPUT(bus.bus_in_parity, 1, "its parity"),
};

const chan360_unit_t chan360_host_signals = SIGNAL_ROWS(host);
const chan360_unit_t chan360_cpu_signals = SIGNAL_ROWS(cpu);
const chan360_unit_t chan360_bcu_signals = SIGNAL_ROWS(bcu);
const chan360_unit_t chan360_bus_signals = SIGNAL_ROWS(bus);
const chan360_unit_t chan360_each_bus_signals = COPIED_ROWS(bus, CHAN360_IN_EACH_PLACE);
