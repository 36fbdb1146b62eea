// One of the CICL's two ports into the shifting channel state ("Controller Interface Control
// Logic"). It has no register: in each cycle it takes the interface of the channel that is passing
// one step through the sequences of FIPS 60-2. So a channel gets a visit every 260 ns.
//
// It leaves data to cicl_data.v, and status and the unit that answers a poll to the OCL. A byte
// multiplexer drops select out at address in, and so lets the unit choose burst mode or not.
`default_nettype none
`include "bundles.vh"

module amdahl470_cicl_port (
  input  wire [`SCS]   entry_i,
  input  wire [`SIGHT] sight_i,         // from that channel's RIL
  input  wire [0:1]    channel_type_i,  // its jumpers
  input  wire [0:3]    cpu_channel_i,   // from instruction
  input  wire          cpu_waiting_i,
  input  wire          expired_i,       // from time_out

  output wire [`SCS]   entry_o,
  output wire          visits_o,        // the OCL does not hold the entry, so the order counts
  output wire [`ORDER] order_o
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  localparam integer ADDRESS_LEAD_VISITS = (ADDRESS_LEAD_NS + VISIT_NS - 1) / VISIT_NS;
  localparam integer RESET_VISITS        = (RESET_NS + VISIT_NS - 1) / VISIT_NS;
  localparam integer BURST_VISITS        = (BURST_NS + VISIT_NS - 1) / VISIT_NS;

  wire [`SCS] q = entry_i;
  reg  [`SCS] d;

  wire is_called = cpu_channel_i == q[`SCS_CHANNEL];

  wire [0:10] fault;

  amdahl470_cicl_checks u_checks (
    .entry_i    (q),
    .sight_i    (sight_i),
    .timed_out_i(expired_i && is_called),
    .fault_o    (fault)
  );

  wire [0:2] tag          = sight_i[`SIGHT_TAG];
  wire       is_answering = sight_i[`SIGHT_ANSWERING];
  wire       has_address  = sight_i[`SIGHT_SETTLED] && tag == TAG_ADDRESS;
  wire       has_status   = sight_i[`SIGHT_SETTLED] && tag == TAG_STATUS;
  wire       has_service  = tag == TAG_SERVICE &&
                            (sight_i[`SIGHT_SETTLED] || (q[`SCS_LOADED] && is_output(q)));
  wire       has_gone     = !sight_i[`SIGHT_OPERATIONAL_IN] && tag == TAG_NONE && !is_answering;
  wire       is_quiet     = has_gone && !sight_i[`SIGHT_SELECT_IN];
  wire       has_waited   = q[`SCS_VISITS] <= 7'd1;

  // While the CPU waits, the interface is left free for it.
  wire may_poll = !(cpu_waiting_i && is_called) && sight_i[`SIGHT_OPERATIONAL_OUT] &&
                  sight_i[`SIGHT_SUPPRESS_OUT] == q[`SCS_ATTENTION] && sight_i[`SIGHT_GAP_IS_OVER];
  wire may_halt = !q[`SCS_INITIAL] && !q[`SCS_LEAVING] && !q[`SCS_HALF] && !is_answering;

  wire has_count   = q[`SCS_COUNT] != 16'd0;
  wire is_spent    = has_count ? q[`SCS_REFUSAL] != REFUSAL_NONE && fill_of(q) == 6'd0
                               : !q[`SCS_CHAIN_DATA];
  wire is_going_on = q[`SCS_LOADED] && !is_stopped(q) && !q[`SCS_HALT];

  // The order to the RIL
  reg       select_out;
  reg       address_out;
  reg       sets_bus;
  reg [0:7] bus_out;
  reg [0:1] answer;
  reg       deskews;

  // Tasks are used for the steps, as the C model uses functions. They only assign what the block
  // below has given a value already.

  task put_on_bus(input [0:7] value);
    begin
      sets_bus = 1'b1;
      bus_out  = value;
    end
  endtask

  task give_answer(input [0:1] which, input after_deskew);
    begin
      answer         = which;
      deskews        = after_deskew;
      d[`SCS_GTS]    = GTS_CONNECTED;
      d[`SCS_VISITS] = BURST_VISITS[6:0];
    end
  endtask

  task drop_lines;
    begin
      select_out  = 1'b0;
      address_out = 1'b0;
      put_on_bus(8'd0);
    end
  endtask

  task report(input [0:2] outcome);
    begin
      d[`SCS_GTS]      = GTS_OUTCOME;
      d[`SCS_OUTCOME]  = outcome;
      d[`SCS_CHAINING] = 1'b0;
      drop_lines;
    end
  endtask

  task begin_halt;
    begin
      d[`SCS_GTS] = GTS_HALT;
      address_out = 1'b1;
    end
  endtask

  always @* begin
    d           = q;
    select_out  = sight_i[`SIGHT_SELECT_OUT];
    address_out = sight_i[`SIGHT_ADDRESS_OUT];
    sets_bus    = 1'b0;
    bus_out     = 8'd0;
    answer      = ANSWER_NONE;
    deskews     = 1'b0;

    d[`SCS_VISITS] = q[`SCS_VISITS] != 7'd0 ? q[`SCS_VISITS] - 7'd1 : 7'd0;
    d[`SCS_ASKED]  = 1'b0;

    if (fault != NO_CAUSE) begin
      d[`SCS_GTS]    = GTS_BEFORE_RESET;
      d[`SCS_SELECT] = 1'b0;
      d[`SCS_CAUSES] = with_causes(q[`SCS_CAUSES], fault);
    end else begin
      case (q[`SCS_GTS])
        GTS_IDLE: begin
          d[`SCS_SERVED]  = 1'b0;
          d[`SCS_LEAVING] = 1'b0;
          d[`SCS_BURST]   = q[`SCS_BURST] && q[`SCS_SELECT];
          d[`SCS_HALT]    = q[`SCS_HALT] && q[`SCS_SELECT];
          if (is_quiet && q[`SCS_SELECT]) begin
            d[`SCS_GTS]     = GTS_PRESENT;
            d[`SCS_SELECT]  = 1'b0;
            d[`SCS_INITIAL] = 1'b1;
            put_on_bus(q[`SCS_UNIT]);
          end else if (is_quiet && sight_i[`SIGHT_REQUEST_IN] && may_poll) begin
            d[`SCS_GTS] = GTS_POLL;
            select_out  = 1'b1;
          end
        end

        GTS_PRESENT: begin
          d[`SCS_GTS]    = GTS_ADDRESS;
          d[`SCS_VISITS] = ADDRESS_LEAD_VISITS[6:0];
          address_out    = 1'b1;
        end

        GTS_ADDRESS: begin
          if (has_waited && sight_i[`SIGHT_GAP_IS_OVER]) begin
            d[`SCS_GTS] = GTS_SELECT;
            select_out  = 1'b1;
          end
        end

        GTS_SELECT, GTS_POLL: begin
          if (sight_i[`SIGHT_OPERATIONAL_IN]) begin
            d[`SCS_GTS]      = GTS_AWAIT_UNIT;
            d[`SCS_CHAINING] = 1'b0;
            address_out      = 1'b0;
          end else if (sight_i[`SIGHT_SELECT_IN] && q[`SCS_INITIAL]) begin
            report(OUTCOME_NO_SELECTION);
          end else if (sight_i[`SIGHT_SELECT_IN]) begin
            d[`SCS_GTS] = GTS_IDLE;
            drop_lines;
          end else if (q[`SCS_INITIAL] && has_status) begin
            d[`SCS_GTS]    = GTS_SHORT_BUSY;
            d[`SCS_BYTE]   = sight_i[`SIGHT_BUS_IN];
            d[`SCS_MARKED] = sight_i[`SIGHT_MARK_0_IN];
            select_out     = 1'b0;
          end
        end

        GTS_SHORT_BUSY: if (tag == TAG_NONE) report(OUTCOME_SHORT_BUSY);

        GTS_AWAIT_UNIT: begin
          if (has_address && q[`SCS_INITIAL] && q[`SCS_TESTING] && q[`SCS_HALT]) begin
            begin_halt;
          end else if (has_address) begin
            give_answer(ANSWER_COMMAND, 1'b1);
            put_on_bus(q[`SCS_INITIAL] ? q[`SCS_BYTE] : 8'd0);
            select_out = q[`SCS_INITIAL] && channel_type_i != TYPE_BYTE_MULTIPLEXER;
            if (!q[`SCS_INITIAL]) begin
              d[`SCS_GTS]  = GTS_IDENTIFY;
              d[`SCS_UNIT] = sight_i[`SIGHT_BUS_IN];
            end
          end
        end

        // A unit is in burst mode once it goes on after an answer, or lingers.
        GTS_CONNECTED: begin
          d[`SCS_CHAINING] = q[`SCS_CHAINING] && (is_answering || q[`SCS_SELECT]);
          d[`SCS_BURST]    = q[`SCS_BURST] || (q[`SCS_SERVED] && tag != TAG_NONE) ||
                             (has_waited && !q[`SCS_INITIAL]);
          if (has_gone && !q[`SCS_SELECT] && (q[`SCS_LOADED] || q[`SCS_HALT])) begin
            report(OUTCOME_LEFT);
          end else if (has_gone) begin
            d[`SCS_GTS] = GTS_IDLE;
          end else if (has_status) begin
            d[`SCS_GTS]     = GTS_STATUS;
            d[`SCS_OUTCOME] = OUTCOME_STATUS;
            d[`SCS_BYTE]    = sight_i[`SIGHT_BUS_IN];
            d[`SCS_MARKED]  = sight_i[`SIGHT_MARK_0_IN];
          end else if (q[`SCS_HALT] && may_halt && tag != TAG_STATUS) begin
            begin_halt;
          end else if (has_service && is_going_on && !is_spent) begin
            d[`SCS_ASKED]  = 1'b1;
            d[`SCS_VISITS] = BURST_VISITS[6:0];
          end else if (has_service) begin
            // With the first of two bytes moved already, the answer is for that one alone.
            give_answer(q[`SCS_HALF] ? ANSWER_SERVICE : ANSWER_COMMAND, q[`SCS_HALF]);
            d[`SCS_HALF]   = 1'b0;
            d[`SCS_SERVED] = 1'b1;
            if (is_going_on) begin
              d[`SCS_OVERFLOW]         = !has_count;
              d[`SCS_PROGRAM_CHECK]    = has_count && q[`SCS_REFUSAL] == REFUSAL_INVALID;
              d[`SCS_PROTECTION_CHECK] = has_count && q[`SCS_REFUSAL] == REFUSAL_PROTECTED;
            end
          end
        end

        // Suppress out must have had its level since the last visit.
        GTS_ACCEPT, GTS_STACK: begin
          if (sight_i[`SIGHT_SUPPRESS_OUT] == q[`SCS_CHAINING]) begin
            give_answer(q[`SCS_GTS] == GTS_STACK ? ANSWER_STACK : ANSWER_SERVICE, 1'b0);
            d[`SCS_SERVED] = 1'b1;
            select_out     = sight_i[`SIGHT_SELECT_OUT] && !q[`SCS_LEAVING];
          end
        end

        GTS_HALT: begin
          select_out = 1'b0;
          if (!sight_i[`SIGHT_SELECT_OUT] && has_gone) report(OUTCOME_HALTED);
        end

        GTS_BEFORE_RESET: begin
          d[`SCS_GTS]    = GTS_RESET;
          d[`SCS_VISITS] = RESET_VISITS[6:0];
          drop_lines;
        end

        GTS_RESET:       if (has_waited) d[`SCS_GTS] = GTS_AFTER_RESET;
        GTS_AFTER_RESET: report(OUTCOME_FAULT);
        default:         ;  // it is the OCL's turn
      endcase
    end
  end

  // Suppress out keeps stacked status back, but is first down for a visit, so that no unit takes it
  // for chaining.
  wire was_idle = q[`SCS_GTS] == GTS_IDLE || q[`SCS_GTS] == GTS_POLL;
  wire is_idle  = d[`SCS_GTS] == GTS_IDLE || d[`SCS_GTS] == GTS_POLL;
  wire hushes   = d[`SCS_ATTENTION] && was_idle && is_idle && !d[`SCS_SELECT];

  wire operational_out   = d[`SCS_GTS] != GTS_RESET;
  wire suppress_out      = d[`SCS_CHAINING] || hushes || d[`SCS_GTS] >= GTS_BEFORE_RESET;
  wire interrupt_request = d[`SCS_PENDING] != 9'd0 || (d[`SCS_ATTENTION] && !d[`SCS_BURST]);

  assign visits_o = !q[`SCS_HELD];
  assign entry_o  = visits_o ? d : q;
  assign order_o  = {operational_out, select_out, address_out, suppress_out, interrupt_request,
                     sets_bus, bus_out, answer, deskews};
endmodule

`default_nettype wire
