// A channel of the IBM System/360 Model 40: the multiplexer or a selector, by a jumper. Each unit
// is the twin of the C file of its name, and cites sections of IBM's 2040 Processing Unit
// Maintenance Manual. As there, byte 0 of a register is its high one: C0 and C1.
//
// Everything is synchronous to clk_i, inputs included. A clock with tick_enable_i high is one tick,
// and stands for TICK_NS. Lines are active high, parity is odd, and bit 0 is the most significant.
// A channel that has the data flow to itself has data_flow_hold_i tied low. So may the panel be.
`default_nettype none

module ibm2040 #(
  parameter integer TICK_NS = 25  // 10, 20, 25 or 50
) (
  input  wire       clk_i,
  input  wire       reset_i,            // power-on reset; one clock is enough
  input  wire       tick_enable_i,      // this clock is a tick
  input  wire [0:3] channel_address_i,  // jumpers: the channel's number
  input  wire [0:1] channel_type_i,     // jumpers: 0 for a selector, 1 for the multiplexer
  input  wire       real_timers_i,      // jumper: 82 ms to wait for a free interface, not 80 us
  input  wire       manual_timing_i,    // jumper: IBM's hold-out gap, shorter than the standard's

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

  // Bus and tag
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

  // The CPU's data flow
  output wire data_flow_request_o,   // the channel has a microinstruction for it
  input  wire data_flow_hold_i,      // begin no cycle, since another channel goes first
  output wire data_flow_borrowed_o,  // this cycle is the channel's, and the CPU stands still

  // The panel
  input  wire        panel_log_on_machine_check_i,  // switch: log out after a control check
  input  wire        panel_stop_on_ros_i,           // switch: stop before the microinstruction
  input  wire [0:11] panel_ros_address_i,           // with this address in IBM's manual
  input  wire        panel_test_i,                  // switch: keys stand in for the units
  input  wire [0:7]  panel_unit_address_i,          // the load unit switches: bus in
  input  wire        panel_request_in_i,            // the six keys
  input  wire        panel_select_in_i,
  input  wire        panel_operational_in_i,
  input  wire        panel_address_in_i,
  input  wire        panel_status_in_i,
  input  wire        panel_service_in_i
);
  `include "nets.vh"

  wire [0:7] unused_sbo_parity   = sbo_parity_i;
  wire       unused_error_sample = error_sample_i;
  wire [0:2] unused_byte_address = storage_address[21:23];

  assign interrupt_request_o = requesting;
  assign uabi_parity_o       = ~^uabi_o;
  assign channel_available_o = 1'b1;

  // In a manual test no tag reaches the cable.
  assign select_out_o     = selecting && !panel_test_i;
  assign hold_out_o       = select_out_o;
  assign address_out_o    = addressing && !panel_test_i;
  assign command_out_o    = commanding && !panel_test_i;
  assign service_out_o    = servicing && !panel_test_i;
  assign bus_out_parity_o = ~^bus_out_o;

  // An output left open is used only inside its unit, and is a port so that it can be traced.
  // verilator lint_off PINCONNECTEMPTY

  `include "units.vh"

  // verilator lint_on PINCONNECTEMPTY
endmodule

`default_nettype wire
