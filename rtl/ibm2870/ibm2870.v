// The IBM 2870 Multiplexer Channel. This module is wiring only. Each unit is the twin of the C file
// of its name, and cites sections of IBM's 2870 Multiplexer Channel Theory of Operation.
//
// Everything is synchronous to clk_i, inputs included. A clock with tick_enable_i high is one tick,
// and stands for TICK_NS. Lines are active high, parity is odd, and bit 0 is the most significant.
// Tie low the inputs of a selector subchannel that is not installed. The ports from the panel on
// are optional too.
`default_nettype none

module ibm2870 #(
  parameter integer TICK_NS = 25  // 10, 20, 25 or 50
) (
  input  wire       clk_i,
  input  wire       reset_i,                 // power-on reset; one clock is enough
  input  wire       tick_enable_i,           // this clock is a tick
  input  wire [0:3] channel_address_i,       // jumpers: the channel's number
  input  wire       real_timers_i,           // jumper: 100 ms before an IPL, 16 ms for the time-out
  input  wire       indirect_addressing_i,   // jumper: indirect data addressing
  input  wire       prefixing_i,             // jumper: address prefixing; not with the one above
  input  wire       fault_locating_i,        // jumper: the fault-locating-test feed
  input  wire [0:2] selector_subchannels_i,  // jumpers: how many are installed, up to 4

  // CPU
  input  wire       select_channel_i,        // this channel is meant; held until release
  input  wire       start_io_i,              // the instruction is Start I/O
  input  wire       test_io_i,               // the instruction is Test I/O
  input  wire       halt_io_i,               // the instruction is Halt I/O
  input  wire       test_channel_i,          // the instruction is Test Channel
  input  wire       initial_program_load_i,  // pulse: reset, and load if selected
  input  wire       system_reset_i,          // pulse: reset the channel and its control units
  input  wire       interrupt_response_i,    // the CPU takes the interruption; held until release
  input  wire [0:7] uabo_i,                  // unit address bus out: the instruction's device
  input  wire       uabo_parity_i,           // its parity
  output wire       release_o,               // the instruction, interruption or IPL is over
  output wire [0:1] condition_code_o,        // valid with release
  output wire       interrupt_request_o,     // an interruption is waiting
  output wire [0:7] uabi_o,                  // unit address bus in, valid with release
  output wire       uabi_parity_o,           // its parity
  output wire       channel_available_o,     // on line; if not, the CPU sets condition code 3

  // Storage, through the bus control unit (BCU)
  output wire        storage_request_o,   // the channel wants a storage cycle
  input  wire        bcu_response_i,      // granted; gates address, key and marks
  output wire        address_valid_o,     // address, key and marks have settled
  output wire [0:20] sab_o,               // storage address bus: the number of a doubleword
  output wire [0:2]  sab_parity_o,        // parity of its bits 0-7, 8-15 and 16-20
  output wire [0:3]  key_o,               // protection key
  output wire        key_parity_o,        // its parity
  output wire [0:7]  marks_o,             // the bytes to store
  output wire        marks_parity_o,      // their parity
  output wire        store_o,             // a store, not a fetch
  input  wire        data_request_i,      // gates the storage bus in; comes on a fetch too
  output wire [0:63] sbi_o,               // storage bus in: the doubleword to store
  output wire [0:7]  sbi_parity_o,        // its parity
  input  wire        accept_i,            // storage has begun the cycle
  input  wire        advance_i,           // pulse: the storage bus out will be valid in 200 ns
  input  wire [0:63] sbo_i,               // storage bus out: the doubleword fetched
  input  wire [0:7]  sbo_parity_i,        // not used: storage checks it
  input  wire        address_check_i,     // with advance: bad parity on address, key or marks
  input  wire        invalid_address_i,   // with advance: no such location
  input  wire        protection_check_i,  // with advance: the key does not fit
  input  wire        data_check_i,        // bad parity in the data of the last cycle
  input  wire        error_sample_i,      // not used: it is the Model 91's

  // Bus and tag: the multiplex interface
  output wire       operational_out_o,  // the out lines are valid; low resets the units
  output wire       select_out_o,       // the selection token, passed from unit to unit
  output wire       hold_out_o,         // gates select out at every unit
  output wire       address_out_o,      // bus out is an address; or else: disconnect
  output wire       command_out_o,      // command, proceed, stop or stack
  output wire       service_out_o,      // byte taken or supplied, or status accepted
  output wire       suppress_out_o,     // hold back; marks chaining and selective reset
  output wire [0:7] bus_out_o,          // address, command or data
  output wire       bus_out_parity_o,   // its parity
  input  wire       operational_in_i,   // a unit is connected
  input  wire       select_in_i,        // select out came back unclaimed
  input  wire       address_in_i,       // bus in is an address
  input  wire       status_in_i,        // bus in is status
  input  wire       service_in_i,       // a byte is offered or wanted
  input  wire       request_in_i,       // a unit wants to be polled
  input  wire [0:7] bus_in_i,           // address, status or data
  input  wire       bus_in_parity_i,    // its parity
  input  wire       disconnect_in_i,    // the connected unit asks for a selective reset

  // The same for selector subchannel 1, which has units C0 to CF
  output wire       bus1_operational_out_o,
  output wire       bus1_select_out_o,
  output wire       bus1_hold_out_o,
  output wire       bus1_address_out_o,
  output wire       bus1_command_out_o,
  output wire       bus1_service_out_o,
  output wire       bus1_suppress_out_o,
  output wire [0:7] bus1_bus_out_o,
  output wire       bus1_bus_out_parity_o,
  input  wire       bus1_operational_in_i,
  input  wire       bus1_select_in_i,
  input  wire       bus1_address_in_i,
  input  wire       bus1_status_in_i,
  input  wire       bus1_service_in_i,
  input  wire       bus1_request_in_i,
  input  wire [0:7] bus1_bus_in_i,
  input  wire       bus1_bus_in_parity_i,
  input  wire       bus1_disconnect_in_i,

  // The same for selector subchannel 2, which has units D0 to DF
  output wire       bus2_operational_out_o,
  output wire       bus2_select_out_o,
  output wire       bus2_hold_out_o,
  output wire       bus2_address_out_o,
  output wire       bus2_command_out_o,
  output wire       bus2_service_out_o,
  output wire       bus2_suppress_out_o,
  output wire [0:7] bus2_bus_out_o,
  output wire       bus2_bus_out_parity_o,
  input  wire       bus2_operational_in_i,
  input  wire       bus2_select_in_i,
  input  wire       bus2_address_in_i,
  input  wire       bus2_status_in_i,
  input  wire       bus2_service_in_i,
  input  wire       bus2_request_in_i,
  input  wire [0:7] bus2_bus_in_i,
  input  wire       bus2_bus_in_parity_i,
  input  wire       bus2_disconnect_in_i,

  // The same for selector subchannel 3, which has units E0 to EF
  output wire       bus3_operational_out_o,
  output wire       bus3_select_out_o,
  output wire       bus3_hold_out_o,
  output wire       bus3_address_out_o,
  output wire       bus3_command_out_o,
  output wire       bus3_service_out_o,
  output wire       bus3_suppress_out_o,
  output wire [0:7] bus3_bus_out_o,
  output wire       bus3_bus_out_parity_o,
  input  wire       bus3_operational_in_i,
  input  wire       bus3_select_in_i,
  input  wire       bus3_address_in_i,
  input  wire       bus3_status_in_i,
  input  wire       bus3_service_in_i,
  input  wire       bus3_request_in_i,
  input  wire [0:7] bus3_bus_in_i,
  input  wire       bus3_bus_in_parity_i,
  input  wire       bus3_disconnect_in_i,

  // The same for selector subchannel 4, which has units F0 to FF
  output wire       bus4_operational_out_o,
  output wire       bus4_select_out_o,
  output wire       bus4_hold_out_o,
  output wire       bus4_address_out_o,
  output wire       bus4_command_out_o,
  output wire       bus4_service_out_o,
  output wire       bus4_suppress_out_o,
  output wire [0:7] bus4_bus_out_o,
  output wire       bus4_bus_out_parity_o,
  input  wire       bus4_operational_in_i,
  input  wire       bus4_select_in_i,
  input  wire       bus4_address_in_i,
  input  wire       bus4_status_in_i,
  input  wire       bus4_service_in_i,
  input  wire       bus4_request_in_i,
  input  wire [0:7] bus4_bus_in_i,
  input  wire       bus4_bus_in_parity_i,
  input  wire       bus4_disconnect_in_i,

  // The customer engineer's panel
  input  wire        panel_test_i,                  // switch: the panel stands in for the CPU
  input  wire        panel_log_on_machine_check_i,  // switch: log out; in test mode, stop
  input  wire        panel_simulate_storage_i,      // switch: the data switches are storage
  input  wire        panel_simulate_interface_i,    // switch: a register stands in for the units
  input  wire        panel_auto_restart_i,          // switch: restart at each time clock step
  input  wire [0:7]  panel_unit_address_i,          // switches: the device for the buttons
  input  wire        panel_unit_address_parity_i,   // their parity
  input  wire [0:63] panel_data_i,                  // switches: a doubleword, or a CCW
  input  wire        panel_start_io_i,              // button: Start I/O
  input  wire        panel_test_io_i,               // button: Test I/O
  input  wire        panel_halt_io_i,               // button: Halt I/O
  input  wire        panel_clear_interrupt_i,       // button: take the interruption
  input  wire        panel_reset_i,                 // button: reset the channel and its units

  // The CPU's console
  input  wire console_time_clock_step_i,  // pulse: the interval timer steps

  // The diagnose instruction
  input  wire diagnose_select_channel_i,               // simulate the units; enables the rest
  input  wire diagnose_reverse_data_parity_i,          // their data has bad parity
  input  wire diagnose_reverse_byte_counter_parity_i,  // on a 2870: Start I/O tests local storage
  input  wire diagnose_block_storage_data_check_i,     // storage data goes unchecked

  // The fault-locating-test feed
  input  wire flt_mode_i,           // an IPL goes on to feed fault-locating tests
  input  wire flt_stop_i,           // pulse: stop feeding, and wait
  input  wire flt_start_i,          // pulse: go on
  output wire flt_tic_pulse_o,      // a buffer is full
  output wire flt_gap_pulse_o,      // a block has been read without error
  output wire flt_data_check_o,     // a block had an error; stays until start
  output wire flt_control_check_o,  // the feed has ended

  // Address prefixing
  input  wire [0:1] prefix_cpu_id_i,         // the CPU that is speaking
  output wire [0:1] prefix_data_id_o,        // the CPU for which storage is requested
  output wire       prefix_data_id_parity_o  // its parity
);
  `include "codes.vh"
  `include "nets.vh"

  wire [0:7] unused_sbo_parity   = sbo_parity_i;
  wire       unused_error_sample = error_sample_i;

  // An output left open is used only inside its unit, and is a port so that it can be traced.
  // verilator lint_off PINCONNECTEMPTY

  `include "main_channel.vh"
  `include "ports.vh"

  // verilator lint_on PINCONNECTEMPTY
endmodule

`default_nettype wire
