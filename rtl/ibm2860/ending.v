// The work of sequence 5 ("Channel Ending Operations", "Halt I/O Instruction").
//
// A unit that offers more data is stopped. Its status is taken, or it is disconnected. When the
// interface has gone idle, the next command follows, or an interruption, or nothing. If chaining
// needs a device end that has not come with channel end, the unit stays connected until it does.
`default_nettype none

module ibm2860_ending (
  input  wire         clk_i,
  input  wire         reset_i,
  input  wire         tick_enable_i,

  input  wire         manual_timing_i,   // from the host
  input  wire         operational_in_i,  // from the interface
  input  wire         status_in_i,
  input  wire         recovering_i,      // from interface_reset
  input  wire         reset_due_i,
  input  wire [0:3]   routine_i,         // from clock
  input  wire         t2_i,
  input  wire         t7_i,
  input  wire [8:103] pulses_i,
  input  wire         chain_data_i,      // from flags
  input  wire         chain_command_flag_i,
  input  wire [0:7]   bus_in_byte_i,     // from bus_in_latches
  input  wire [0:7]   unit_status_i,
  input  wire         status_ready_i,
  input  wire         service_ready_i,
  input  wire         bad_address_i,     // from bus_out_latches
  input  wire         select_out_i,      // from tags
  input  wire         command_out_i,
  input  wire         service_out_i,
  input  wire         idle_i,
  input  wire [0:3]   complete_i,        // from storage
  input  wire         setup_i,           // from selection
  input  wire         no_selection_i,
  input  wire         control_unit_busy_i,
  input  wire         unanswered_i,
  input  wire         s5_i,              // from sequences
  input  wire         cda_i,
  input  wire         settled_i,
  input  wire [0:7]   channel_status_i,  // from checks
  input  wire         checks_stop_i,
  input  wire         data_parity_check_i,
  input  wire         interface_check_i,
  input  wire         machine_check_i,
  input  wire         test_io_latch_i,   // from instruction
  input  wire         halt_io_latch_i,
  input  wire         halt_busy_i,
  input  wire         executing_i,
  input  wire         storing_csw_i,     // from interruption
  input  wire         final_csw_i,
  input  wire         ipl_loading_i,     // from ipl
  input  wire         frozen_i,          // from logout
  input  wire         flt_feeding_i,     // from flt
  input  wire         flt_restart_i,

  output wire         take_status_o,
  output wire         awaiting_device_end_o,
  output wire         chain_command_o,
  output wire         indicate_chaining_o,
  output wire         halting_o,
  output wire         disconnecting_o,
  output wire         normal_o,           // neither the status nor a check forbids going on
  output wire         status_offered_o,   // ending status is in, and the channel is ready for it
  output wire         late_status_o,      // status has come from a unit that was let go
  output wire         stop_data_o,        // service in is answered with command out
  output wire         halted_o,           // the halted unit has left
  output wire         cut_short_o,        // the selection failed, or the unit is being reset
  output wire         finish_o,           // the command is over and the interface idle
  output wire         chaining_o,         // finish, and the next command begins
  output wire         done_o,             // finish, and the operation ends
  output wire         not_operational_o,  // done, and the instruction found no unit
  output wire         available_o,        // done, and Test I/O found nothing to report
  output wire         interrupt_o,        // done, and a CSW is to be stored
  output wire         clear_sequences_o,  // setup reset: clears what the last command left
  output wire         operation_over_o    // the status has been reported, or is not wanted
);
  `include "codes.vh"
  `include "logic.vh"

  reg take_status_q;          // status is being taken
  reg status_in_end_q;        // the status on the interface has been answered
  reg awaiting_device_end_q;  // channel end has come, and device end must follow
  reg chain_command_q;        // the next CCW's command follows
  reg indicate_chaining_q;    // suppress out tells the unit so
  reg halting_q;              // Halt I/O is disconnecting the unit
  reg disconnecting_q;        // the unit has been let go

  assign take_status_o         = take_status_q;
  assign awaiting_device_end_o = awaiting_device_end_q;
  assign chain_command_o       = chain_command_q;
  assign indicate_chaining_o   = indicate_chaining_q;
  assign halting_o             = halting_q;
  assign disconnecting_o       = disconnecting_q;

  // The byte on bus in, read as status. The modifier is the adder's concern.
  wire attention, unused_modifier, control_unit_end, busy;
  wire channel_end, device_end, unit_check, unit_exception;

  assign {attention, unused_modifier, control_unit_end, busy,
          channel_end, device_end, unit_check, unit_exception} = bus_in_byte_i;

  wire unusual_status = attention || control_unit_end || busy || unit_check || unit_exception;
  wire any_check      = channel_status_i[1:7] != 7'd0;  // all but PCI

  // A short busy is a refusal, whatever its byte says.
  assign normal_o = !unusual_status && !any_check && !control_unit_busy_i;

  // The interface

  wire listening  = s5_i && !take_status_q && !halting_q && !recovering_i && !reset_due_i &&
                    !frozen_i;
  wire ready      = listening && settled_i;
  wire new_status = status_ready_i && !status_in_end_q;
  wire halt_at_t7 = rises(pulses_i, ROUTINE_HALT, T7) || (routine_i == ROUTINE_HALT && t7_i);

  // After a selective reset, a tag that is still up is stuck.
  wire given_up = interface_check_i;

  assign status_offered_o = ready && new_status && !disconnecting_q;
  assign late_status_o    = listening && new_status && disconnecting_q && operational_in_i &&
                            !given_up;
  assign stop_data_o      = ready && service_ready_i && !service_out_i && !halt_busy_i && !given_up;
  assign halted_o         = halt_at_t7 && !operational_in_i;
  assign cut_short_o      = unanswered_i || bad_address_i || recovering_i;
  assign finish_o         = ready && disconnecting_q && (idle_i || given_up) &&
                            routine_i == ROUTINE_NONE && !storing_csw_i;

  wire taken         = rises(pulses_i, ROUTINE_ENDING, T7);
  wire let_go        = (taken && !select_out_i) || halted_o || cut_short_o;
  wire connected     = select_out_i && operational_in_i && !setup_i;
  wire between_bytes = !status_in_i && !take_status_q && !service_out_i && !command_out_i;
  wire begin_halt    = (rises(pulses_i, ROUTINE_COMPARE, T4) && halt_io_latch_i) ||
                       (halt_busy_i && s5_i && settled_i && connected && between_bytes);

  // What follows the command

  wire nothing = unit_status_i == 8'd0 && channel_status_i == 8'd0;

  assign chaining_o        = finish_o && chain_command_q && !checks_stop_i && !data_parity_check_i;
  assign done_o            = finish_o && !chaining_o;
  assign not_operational_o = done_o && executing_i && no_selection_i && !machine_check_i;
  assign available_o       = done_o && executing_i && test_io_latch_i && nothing &&
                             !not_operational_o;
  assign interrupt_o       = done_o && !not_operational_o && !available_o && !ipl_loading_i &&
                             !flt_feeding_i;
  assign clear_sequences_o = rises(pulses_i, ROUTINE_SETUP, T0) || done_o;
  assign operation_over_o  = not_operational_o || available_o ||
                             (done_o && ipl_loading_i && !normal_o) || (done_o && flt_feeding_i) ||
                             (complete_i == CYCLE_CSW && final_csw_i) ||
                             complete_i == CYCLE_IPL_END;

  // Command chaining. It is decided at T0, so that suppress out has been steady for 250 ns when
  // service out rises at T3.

  wire going_on   = (normal_o || flt_restart_i) && (channel_end || awaiting_device_end_q) &&
                    !halt_busy_i;
  wire asked      = (chain_command_flag_i && !chain_data_i && !cda_i) || flt_restart_i;
  wire deciding   = rises(pulses_i, ROUTINE_ENDING, T0);
  wire reselected = setup_i && operational_in_i;
  wire chained    = rises(pulses_i, ROUTINE_S1, T2);

  // Once device end has been chained from, it is the next command that is halted.
  wire halt = halt_busy_i && awaiting_device_end_q && !take_status_q && !status_in_end_q;

  always @(posedge clk_i) begin
    if (reset_i) begin
      take_status_q         <= 1'b0;
      status_in_end_q       <= 1'b0;
      awaiting_device_end_q <= 1'b0;
      chain_command_q       <= 1'b0;
      indicate_chaining_q   <= 1'b0;
      halting_q             <= 1'b0;
      disconnecting_q       <= 1'b0;
    end else if (tick_enable_i) begin
      take_status_q   <= latch(take_status_q, status_offered_o, taken || recovering_i);
      status_in_end_q <= latch(status_in_end_q, rises(pulses_i, ROUTINE_ENDING, T3), !status_in_i);

      if (halt || done_o || recovering_i) begin
        awaiting_device_end_q <= 1'b0;
        chain_command_q       <= 1'b0;
        indicate_chaining_q   <= 1'b0;
      end else begin
        if (deciding) begin
          awaiting_device_end_q <= going_on && !device_end && (asked || ipl_loading_i);
          chain_command_q       <= going_on && device_end && asked;
        end else if (chained) begin
          chain_command_q <= 1'b0;
        end

        if (routine_i == ROUTINE_ENDING && (!manual_timing_i || t2_i)) begin
          indicate_chaining_q <= chain_command_q || (awaiting_device_end_q && asked);
        end else if (reselected) begin
          indicate_chaining_q <= 1'b0;
        end
      end

      halting_q       <= latch(halting_q, begin_halt, halted_o || recovering_i);
      disconnecting_q <= latch(disconnecting_q, let_go, finish_o);
    end
  end
endmodule

`default_nettype wire
