// What the OCL does to the entry that passes it: it holds that of a job that begins, and posts the
// result in that of a job that ends. In between no other engine has changed the entry.
`default_nettype none
`include "bundles.vh"

module amdahl470_ocl_post (
  input  wire [`SCS] entry_i,             // from the OCL's place
  input  wire [0:1]  channel_type_i,      // the jumpers of the OCL's channel
  input  wire        begins_i,            // from ocl
  input  wire        posts_i,
  input  wire [0:3]  job_i,
  input  wire [0:4]  verdict_i,
  input  wire [0:7]  unit_i,
  input  wire [0:7]  subchannel_i,
  input  wire        interrupted_i,
  input  wire        loads_i,
  input  wire        is_shared_i,         // from pool
  input  wire        logged_i,            // from logout
  input  wire        interrupts_i,        // from subchannel
  input  wire [0:7]  command_i,
  input  wire [0:1]  top_i,
  input  wire [0:2]  first_byte_i,
  input  wire [0:15] count_i,
  input  wire        chain_data_i,
  input  wire        crossed_i,
  input  wire        overflow_i,
  input  wire        program_check_i,
  input  wire        protection_check_i,
  input  wire [0:10] causes_i,

  output wire [`SCS] entry_o
);
  `include "codes.vh"
  `include "logic.vh"

  localparam [0:7] COMMAND_TEST_IO = 8'h00;

  wire [`SCS] q = entry_i;
  reg  [`SCS] d;

  assign entry_o = d;

  wire has_started = verdict_i == VERDICT_STARTED;
  wire awaits      = verdict_i == VERDICT_AWAIT;
  wire chains      = verdict_i == VERDICT_CHAIN;
  wire stacks      = verdict_i == VERDICT_STACK;
  wire tests       = verdict_i == VERDICT_TEST;
  wire starts      = verdict_i == VERDICT_START;
  wire selects     = tests || (loads_i && (starts || chains || verdict_i == VERDICT_LOAD));

  // A selector holds on to its unit between channel end and device end, and so does a block
  // multiplexer on a shared subchannel ("Shared Subchannels").
  wire stays = channel_type_i == TYPE_SELECTOR ||
               (channel_type_i == TYPE_BLOCK_MULTIPLEXER && is_shared_i);

  // A byte multiplexer is in a burst from the second command that moves no data, or else a loop of
  // them would never let the CPU in.
  wire goes_on = chains && (q[`SCS_BURST] || (q[`SCS_INITIAL] && !q[`SCS_FOR_CPU]));

  // A byte has the same place in the buffer's doubleword as in storage's. A new IDAW begins at the
  // edge of a block, so input that was waiting for it is in place already.
  wire       keeps_input = job_i == JOB_NEXT_BLOCK && has_input(q) && !crossed_i;
  wire [0:5] pointer     = {3'd0, top_i == OPERATION_READ_BACKWARD ? ~first_byte_i : first_byte_i};

  always @* begin
    d = q;
    if (begins_i) begin
      d[`SCS_HELD]   = 1'b1;
      d[`SCS_LOGGED] = 1'b0;
    end else if (posts_i) begin
      d[`SCS_HELD]    = 1'b0;
      d[`SCS_LOGGED]  = logged_i;
      d[`SCS_PENDING] = q[`SCS_PENDING] + {8'd0, interrupts_i} - {8'd0, interrupted_i};
      if (interrupts_i && q[`SCS_PENDING] == 9'd0) d[`SCS_EARLIEST] = subchannel_i;
      else if (job_i == JOB_INTERRUPT)             d[`SCS_EARLIEST] = subchannel_i + 8'd1;

      if (job_i == JOB_STATUS) begin
        d[`SCS_GTS]      = q[`SCS_GTS] != GTS_STATUS ? GTS_IDLE : stacks ? GTS_STACK : GTS_ACCEPT;
        d[`SCS_INITIAL]  = 1'b0;
        d[`SCS_FOR_CPU]  = 1'b0;
        d[`SCS_TESTING]  = 1'b0;
        d[`SCS_HALT]     = q[`SCS_HALT] && has_started;
        d[`SCS_CHAINING] = chains || awaits;
        d[`SCS_LEAVING]  = !(has_started || (awaits && stays));
        d[`SCS_BURST]    = q[`SCS_BURST] && (has_started || awaits || (chains && loads_i));
        if (!has_started) begin
          d[`SCS_LOADED] = 1'b0;
          d[`SCS_HALF]   = 1'b0;
          d[`SCS_CICLP]  = 6'd0;
          d[`SCS_DACLP]  = 6'd0;
          d[`SCS_CAUSES] = NO_CAUSE;
        end
        if (stacks && !q[`SCS_ATTENTION]) begin
          d[`SCS_ATTENTION]      = 1'b1;
          d[`SCS_ATTENTION_UNIT] = q[`SCS_UNIT];
        end else if (q[`SCS_OUTCOME] == OUTCOME_FAULT && q[`SCS_ATTENTION_UNIT] == q[`SCS_UNIT]) begin
          d[`SCS_ATTENTION] = 1'b0;  // the selective reset has cleared its status
        end
      end else if (job_i == JOB_RECONNECT) begin
        d[`SCS_GTS] = GTS_CONNECTED;
      end else if (verdict_i == VERDICT_HALT) begin
        d[`SCS_HALT] = 1'b1;
      end

      if (loads_i) begin
        d[`SCS_LOADED]           = 1'b1;
        d[`SCS_TOP]              = top_i;
        d[`SCS_COUNT]            = count_i;
        d[`SCS_CHAIN_DATA]       = chain_data_i;
        d[`SCS_CROSSED]          = crossed_i;
        d[`SCS_REFUSAL]          = REFUSAL_NONE;
        d[`SCS_OVERFLOW]         = overflow_i;
        d[`SCS_PROGRAM_CHECK]    = program_check_i;
        d[`SCS_PROTECTION_CHECK] = protection_check_i;
        d[`SCS_CAUSES]           = causes_i;
        if (!keeps_input) begin
          d[`SCS_CICLP] = pointer;
          d[`SCS_DACLP] = pointer;
        end
      end

      if (selects) begin
        d[`SCS_SELECT]    = 1'b1;
        d[`SCS_UNIT]      = unit_i;
        d[`SCS_BYTE]      = tests ? COMMAND_TEST_IO : command_i;
        d[`SCS_FOR_CPU]   = tests || starts;
        d[`SCS_TESTING]   = tests;
        d[`SCS_HALT]      = job_i == JOB_HALT;
        d[`SCS_BURST]     = goes_on || (!tests && channel_type_i != TYPE_BYTE_MULTIPLEXER);
        d[`SCS_ATTENTION] = q[`SCS_ATTENTION] && q[`SCS_ATTENTION_UNIT] != unit_i;
      end
    end
  end
endmodule

`default_nettype wire
