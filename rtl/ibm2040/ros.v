// The read-only storage: the fields of the microinstruction in force. Each task here sets some of
// them, and is a word of the language in which microprogram.vh is written.
`default_nettype none

module ibm2040_ros (
  input  wire [0:7]  step_i,              // from sequencer

  output reg  [0:4]  from_o,              // what enters the adder
  output reg  [0:1]  function_o,          // what the adder does with it
  output reg  [0:15] emit_o,              // a constant, or the number of a UCW's halfword
  output reg  [0:3]  to_o,                // the register that takes the result
  output reg  [0:3]  local_o,             // the word of local storage that is read
  output reg         writes_o,            // the result replaces that word
  output reg         clears_b_o,          // B is cleared for a time-out
  output reg  [0:2]  access_o,            // the storage cycle
  output reg  [0:4]  signal_o,            // what the interface is told
  output reg  [0:4]  order_o,             // what the other units are told
  output reg  [0:5]  first_condition_o,   // the first branch's test
  output reg  [0:7]  first_target_o,      // where it leads
  output reg  [0:5]  second_condition_o,  // the second branch's test
  output reg  [0:7]  second_target_o,     // where it leads
  output reg  [0:7]  next_o,              // the next step otherwise
  output reg         calls_o              // that is a subroutine
);
  `include "codes.vh"

  task move(input [4:0] source, input [3:0] destination);
    {from_o, to_o} = {source, destination};
  endtask

  task emit(input [15:0] value, input [3:0] destination);
    {emit_o, to_o} = {value, destination};
  endtask

  task read(input [3:0] word, input [3:0] destination);
    {local_o, from_o, to_o} = {word, FROM_LOCAL, destination};
  endtask

  task write(input [4:0] source, input [3:0] word);
    {from_o, local_o, writes_o} = {source, word, 1'b1};
  endtask

  task look_at(input [3:0] word);
    local_o = word;
  endtask

  task fetch(input [2:0] cycle, input [3:0] destination);
    {access_o, from_o, to_o} = {cycle, FROM_MAIN, destination};
  endtask

  task store(input [2:0] cycle, input [4:0] source);
    {access_o, from_o} = {cycle, source};
  endtask

  task read_ucw(input [2:0] halfword, input [3:0] destination);
    {access_o, emit_o, from_o, to_o} = {READ_MPX, 13'd0, halfword, FROM_MPX, destination};
  endtask

  task write_ucw(input [2:0] halfword, input [4:0] source);
    {access_o, emit_o, from_o} = {WRITE_MPX, 13'd0, halfword, source};
  endtask

  // The halfword that was fetched joins the extension in C1, and goes to local storage.
  task extend_into(input [3:0] word);
    {function_o, local_o, writes_o} = {EXTEND, word, 1'b1};
  endtask

  task count(input [15:0] increment);
    {from_o, emit_o, to_o} = {FROM_B, increment, TO_B};
  endtask

  task clear_b;
    clears_b_o = 1'b1;
  endtask

  task signal(input [4:0] code);
    signal_o = code;
  endtask

  task order(input [4:0] code);
    order_o = code;
  endtask

  task when(input [5:0] condition, input [7:0] target);
    {first_condition_o, first_target_o} = {condition, target};
  endtask

  task or_when(input [5:0] condition, input [7:0] target);
    {second_condition_o, second_target_o} = {condition, target};
  endtask

  task go(input [7:0] target);
    next_o = target;
  endtask

  task call(input [7:0] target);
    {next_o, calls_o} = {target, 1'b1};
  endtask

  task post(input [4:0] source, input [1:0] code);
    begin
      write(source, LOCAL_BUFFER);
      emit_o = {6'd0, code, 8'd0};
      order(ORDER_POST);
      go(STEP_ATTEND);
    end
  endtask

  task fail;
    {order_o, next_o} = {ORDER_INTERFACE_CHECK, STEP_FAIL};
  endtask

  // What a pass of a loop adds to B, which carries in the last.
  localparam [0:15] OF_65536 = 16'h0001;
  localparam [0:15] OF_128   = 16'h0200;
  localparam [0:15] OF_64    = 16'h0400;
  localparam [0:15] OF_52    = 16'h04ED;
  localparam [0:15] OF_32    = 16'h0800;
  localparam [0:15] OF_10    = 16'h199A;

  localparam [0:15] CSW_ADDRESS        = 16'h0040;
  localparam [0:15] CSW_STATUS_ADDRESS = 16'h0044;
  localparam [0:15] CAW_ADDRESS        = 16'h0048;
  localparam [0:15] WHOLE_CCW          = 16'd8;
  localparam [0:15] REST_OF_CCW        = 16'd6;
  localparam [0:15] IPL_COMMAND        = 16'h0200;
  localparam [0:15] IPL_FLAGS          = 16'h6010;  // the 10 is in the manual's trace
  localparam [0:15] IPL_COUNT          = 16'd24;
  localparam [0:15] IPL_UNIT_ADDRESS   = 16'd2;

  always @* begin
    move(FROM_ZERO, TO_NOWHERE);
    function_o = ADD_EMIT;
    emit_o     = 16'd0;
    local_o    = LOCAL_DATA;
    writes_o   = 1'b0;
    clears_b_o = 1'b0;
    access_o   = ACCESS_NONE;
    calls_o    = 1'b0;
    signal(SIGNAL_NONE);
    order(ORDER_NONE);
    when(IF_NEVER, FOLLOWING);
    or_when(IF_NEVER, FOLLOWING);
    go(FOLLOWING);

    case (step_i)
      `include "microprogram.vh"
      default: ;  // a spare location
    endcase
  end
endmodule

`default_nettype wire
