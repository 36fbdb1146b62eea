// The CICL's access to the channel buffer store. In each even cycle it serves one of the four
// channels that its ports have just seen, and these four are always the same quadrant ("Channel
// Quadrants"). It takes the one that has waited longest. In the odd cycle after, it has the RIL
// answer.
//
// An access moves both bytes of a two-byte transfer if they share a halfword and a CCW. Otherwise
// each byte has its own, and the unit waits for both.
`default_nettype none
`include "bundles.vh"

module amdahl470_cicl_data (
  input  wire                   clk_i,
  input  wire                   reset_i,
  input  wire                   cycle_enable_i,  // this clock ends a cycle

  input  wire                   even_i,          // from clock
  input  wire [0:4*`SCS_BITS-1] entries_i,       // from the two places after each port
  // verilator lint_off UNUSEDSIGNAL
  input  wire [`SIGHT]          sight_i,         // from the RIL of the chosen channel
  // verilator lint_on UNUSEDSIGNAL
  input  wire [0:31]            word_i,          // from cbs

  output wire [0:4*`SCS_BITS-1] entries_o,
  output reg                    moves_o,         // a channel has an access in this cycle
  output wire [0:3]             place_o,         // the place of its entry
  output wire [0:3]             chosen_o,        // its number
  output reg  [`CBS]            access_o,

  output wire [0:3]             channel_o,       // to the RIL of the one that had the last access
  output wire                   gives_first_o,
  output wire                   gives_second_o,
  output wire [0:15]            bytes_o,
  output wire                   completes_o,
  output wire                   for_two_o
);
  `include "codes.vh"
  `include "logic.vh"

  localparam [0:1] MOST_TURNS      = 2'd3;
  localparam [0:3] FIRST_LANE      = 4'b1000;
  localparam [0:3] FIRST_TWO_LANES = 4'b1100;
  localparam [0:3] FIRST_PLACE     = CICL_PLACE[3:0] + 4'd1;

  reg       delivering_q;  // a channel had an access in the last cycle
  reg [0:3] channel_q;     // which one
  reg       is_output_q;   // it was a fetch
  reg [0:1] lane_q;        // of this byte of the word
  reg       pair_q;        // and of the next
  reg       second_q;      // the byte is that of bus 1
  reg       completes_q;   // service in can be answered

  // The choice. A port sets `asked` only for a transfer that may go on.
  wire [0:3] can_move;
  wire [0:7] turns;
  reg  [0:1] winner;
  reg  [0:1] most_turns;

  integer rival;

  always @* begin
    moves_o    = 1'b0;
    winner     = 2'd0;
    most_turns = 2'd0;
    for (rival = 0; rival < QUADRANT; rival = rival + 1) begin
      if (even_i && can_move[rival] && (!moves_o || turns[2*rival +: 2] > most_turns)) begin
        moves_o    = 1'b1;
        winner     = rival[1:0];
        most_turns = turns[2*rival +: 2];
      end
    end
  end

  wire [`SCS] q = entries_i[winner*`SCS_BITS +: `SCS_BITS];

  assign place_o  = FIRST_PLACE + {winner[0], 2'd0, winner[1]};
  assign chosen_o = q[`SCS_CHANNEL];

  // The access
  wire [0:5] pointer    = q[`SCS_CICLP];
  wire       is_wide    = sight_i[`SIGHT_TWO_BYTES];
  wire       pair       = is_wide && !q[`SCS_HALF] && q[`SCS_COUNT] > 16'd1 && !pointer[5];
  wire       completes  = !is_wide || pair || q[`SCS_HALF];
  wire [0:1] byte_count = pair ? 2'd2 : 2'd1;
  wire [0:7] first      = q[`SCS_HALF] ? sight_i[`SIGHT_BUS_1_IN] : sight_i[`SIGHT_BUS_IN];
  wire [0:7] second     = pair ? sight_i[`SIGHT_BUS_1_IN] : first;

  always @* begin
    access_o               = {`CBS_BITS{1'b0}};
    access_o[`CBS_ADDRESS] = {chosen_o, 1'b0, pointer[1:3]};
    if (is_output(q)) begin
      access_o[`CBS_READ] = 1'b1;
    end else if (q[`SCS_TOP] != OPERATION_SKIP) begin
      access_o[`CBS_DATA]  = {2{first, second}};
      access_o[`CBS_LANES] = (pair ? FIRST_TWO_LANES : FIRST_LANE) >> pointer[4:5];
    end
  end

  // The byte goes on with good parity ("I/O Errors").
  wire bad_first  = sight_i[`SIGHT_BAD_PARITY] && !q[`SCS_HALF];
  wire bad_second = sight_i[`SIGHT_BAD_SECOND] && (q[`SCS_HALF] || pair);
  wire bad_input  = !is_output(q) && (bad_first || bad_second);

  // The chosen entry's fields after it
  wire [0:15] next_count   = q[`SCS_COUNT] - {14'd0, byte_count};
  wire [0:5]  next_pointer = q[`SCS_TOP] == OPERATION_SKIP ? pointer : pointer + {4'd0, byte_count};
  wire [0:10] next_causes  = with_causes(q[`SCS_CAUSES], bad_input ? CDC_BUS_IN : NO_CAUSE);

  genvar member;
  generate
    for (member = 0; member < QUADRANT; member = member + 1) begin : g_member
      wire [`SCS] entry = entries_i[member*`SCS_BITS +: `SCS_BITS];
      reg  [`SCS] next_entry;

      wire has_room = !entry[`SCS_CROSSED] && fill_of(entry) < FULL_BUFFER;

      assign can_move[member] = entry[`SCS_ASKED] && !entry[`SCS_HELD] &&
                                entry[`SCS_COUNT] != 16'd0 &&
                                (is_output(entry) ? fill_of(entry) != 6'd0 : has_room);
      assign turns[2*member +: 2] = entry[`SCS_TURNS];

      always @* begin
        next_entry = entry;
        if (moves_o && winner == member) begin
          next_entry[`SCS_COUNT]  = next_count;
          next_entry[`SCS_CICLP]  = next_pointer;
          next_entry[`SCS_HALF]   = !completes;
          next_entry[`SCS_ASKED]  = 1'b0;
          next_entry[`SCS_SERVED] = entry[`SCS_SERVED] || completes;
          next_entry[`SCS_TURNS]  = 2'd0;
          next_entry[`SCS_CAUSES] = next_causes;
        end else if (moves_o && can_move[member] && entry[`SCS_TURNS] != MOST_TURNS) begin
          next_entry[`SCS_TURNS] = entry[`SCS_TURNS] + 2'd1;
        end
      end

      assign entries_o[member*`SCS_BITS +: `SCS_BITS] = next_entry;
    end
  endgenerate

  // The answer
  wire [0:1] second_lane = {lane_q[0], lane_q[1] || pair_q};

  assign channel_o      = channel_q;
  assign for_two_o      = pair_q || second_q;
  assign gives_first_o  = delivering_q && is_output_q && !second_q;
  assign gives_second_o = delivering_q && is_output_q && for_two_o;
  assign bytes_o        = {word_i[8*lane_q +: 8], word_i[8*second_lane +: 8]};
  assign completes_o    = delivering_q && completes_q;

  always @(posedge clk_i) begin
    if (reset_i) begin
      delivering_q <= 1'b0;
      channel_q    <= 4'd0;
      is_output_q  <= 1'b0;
      lane_q       <= 2'd0;
      pair_q       <= 1'b0;
      second_q     <= 1'b0;
      completes_q  <= 1'b0;
    end else if (cycle_enable_i) begin
      delivering_q <= moves_o;
      if (moves_o) begin
        channel_q   <= chosen_o;
        is_output_q <= is_output(q);
        lane_q      <= pointer[4:5];
        pair_q      <= pair;
        second_q    <= q[`SCS_HALF];
        completes_q <= completes;
      end
    end
  end
endmodule

`default_nettype wire
