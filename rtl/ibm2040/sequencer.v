// Chooses the next microinstruction. step is the multiplexer's ROAR, or a selector's ROSCAR.
`default_nettype none

module ibm2040_sequencer (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        panel_stop_on_ros_i,  // from the panel
  input  wire [0:11] panel_ros_address_i,
  input  wire [0:5]  first_condition_i,    // from ros
  input  wire [0:7]  first_target_i,
  input  wire [0:5]  second_condition_i,
  input  wire [0:7]  second_target_i,
  input  wire [0:7]  last_target_i,
  input  wire        is_call_i,
  input  wire [0:11] label_i,              // from labels
  input  wire [0:63] conditions_i,         // from conditions
  input  wire [0:7]  entry_i,              // from priority
  input  wire        done_i,               // from access

  output wire [0:7]  step_o,               // the microinstruction in force
  output wire [0:11] robar_o,              // the step's address in IBM's manual, or zero
  output wire        stopped_o,            // the panel stops the clock at that address
  output wire [0:7]  next_step_o,          // the step after this tick
  output wire        dispatches_o,         // priority chooses it
  output wire        enters_loop_o         // it is a loop that waits for a unit, whose count begins
);
  `include "codes.vh"

  reg [0:7] step_q;
  reg [0:7] link_q;  // where a subroutine returns to

  assign step_o = step_q;

  assign robar_o   = label_i;
  assign stopped_o = panel_stop_on_ros_i && label_i == panel_ros_address_i;

  wire       moves_on  = done_i || step_q == STEP_IDLE;
  wire [0:7] following = step_q + 8'd1;
  wire [0:7] target    = conditions_i[first_condition_i]  ? first_target_i  :
                         conditions_i[second_condition_i] ? second_target_i : last_target_i;

  assign dispatches_o  = moves_on && target == DISPATCH;
  assign next_step_o   = !moves_on           ? step_q    :
                         target == FOLLOWING ? following :
                         target == RETURN    ? link_q    :
                         target == DISPATCH  ? entry_i   : target;
  assign enters_loop_o = next_step_o != step_q && next_step_o >= STEP_WAIT_POLL &&
                         next_step_o <= STEP_WAIT_CHAIN;

  always @(posedge clk_i) begin
    if (reset_i) begin
      step_q <= STEP_IDLE;
      link_q <= STEP_IDLE;
    end else if (tick_enable_i) begin
      step_q <= next_step_o;

      if (dispatches_o)             link_q <= STEP_ATTEND;
      else if (done_i && is_call_i) link_q <= following;
    end
  end
endmodule

`default_nettype wire
