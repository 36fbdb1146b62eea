// A control unit with one device: 16 bytes that can be written and read back, in burst mode.
// It also knows sense, no-operation and Test I/O, and rejects any other command.
// It checks the parity of addresses and commands, but not of data.
// The sequences are those of FIPS 60-2. docs/your-unit.md describes the ports.
module scratchpad (
  input  wire       clk,
  input  wire       reset,
  input  wire [7:0] address,

  input  wire       operational_out,
  input  wire       select_out,
  input  wire       hold_out,
  input  wire       address_out,
  input  wire       command_out,
  input  wire       service_out,
  input  wire       suppress_out,
  input  wire [7:0] bus_out,
  input  wire       bus_out_parity,

  output wire       operational_in,
  output wire       select_in,  // select out, passed on
  output wire       address_in,
  output wire       status_in,
  output wire       service_in,
  output wire       request_in,
  output wire [7:0] bus_in,
  output wire       bus_in_parity
);
  localparam [7:0] TEST_IO = 8'h00, WRITE = 8'h01, READ = 8'h02, NO_OP = 8'h03, SENSE = 8'h04;
  localparam [7:0] BUSY = 8'h10, ENDED = 8'h0C, UNIT_CHECK = 8'h02;  // ENDED: channel and device end
  localparam [7:0] COMMAND_REJECT = 8'h80, BUS_OUT_CHECK = 8'h20;
  localparam [3:0] LAST_BYTE = 4'd15;

  localparam [2:0] IDLE     = 3'd0,
                   PASSING  = 3'd1,  // select out is for another unit
                   SELECTED = 3'd2,  // from here on, operational in is up
                   ADDRESS  = 3'd3,
                   ANSWERED = 3'd4,  // until the channel's answer to a tag has fallen
                   STATUS   = 3'd5,
                   DATA     = 3'd6,
                   LEAVING  = 3'd7;  // until select out has fallen

  reg [2:0] step_q;
  reg [2:0] next_step_q;  // after ANSWERED
  reg       polled_q;
  reg       busy_q;       // a command has found status waiting
  reg       working_q;    // a command has been accepted, and its data is not over
  reg [7:0] command_q;
  reg [7:0] status_q;     // that the channel has yet to accept
  reg [7:0] sense_q;
  reg [3:0] place_q;
  reg [7:0] bytes_q[0:LAST_BYTE];

  wire selecting   = select_out && hold_out;
  wire good_parity = ^{bus_out, bus_out_parity};
  wire sending     = address_in || status_in || (service_in && command_q != WRITE);
  wire last_byte   = command_q == SENSE || place_q == LAST_BYTE;

  // With suppress out up, a reset is only for the unit that is connected.
  wire resetting     = reset || (!operational_out && (operational_in || !suppress_out));
  wire disconnecting = operational_in && address_out && !selecting;

  assign operational_in = step_q >= SELECTED;
  assign select_in      = step_q == PASSING;
  assign address_in     = step_q == ADDRESS;
  assign status_in      = step_q == STATUS;
  assign service_in     = step_q == DATA;
  assign request_in     = operational_out && !suppress_out && !operational_in && status_q != 8'd0;

  // The in lines of all units are ORed, so this one's are low unless it is sending.
  assign bus_in_parity = sending && !(^bus_in);
  assign bus_in        = !sending           ? 8'd0 :
                         address_in         ? address :
                         status_in          ? status_q | (busy_q ? BUSY : 8'd0) :
                         command_q == SENSE ? sense_q : bytes_q[place_q];

  task take_command;
    begin
      command_q <= bus_out;
      place_q   <= 4'd0;
      if (!good_parity) begin
        status_q <= UNIT_CHECK;
        sense_q  <= BUS_OUT_CHECK;
      end else begin
        case (bus_out)
          TEST_IO: ;
          NO_OP:   status_q <= ENDED;
          SENSE:   working_q <= 1'b1;
          READ, WRITE: begin
            working_q <= 1'b1;
            sense_q   <= 8'd0;
          end
          default: begin
            status_q <= UNIT_CHECK;
            sense_q  <= COMMAND_REJECT;
          end
        endcase
      end
    end
  endtask

  task end_data;
    begin
      working_q <= 1'b0;
      status_q  <= ENDED;
    end
  endtask

  always @(posedge clk) begin
    if (resetting) begin
      step_q    <= IDLE;
      working_q <= 1'b0;
      status_q  <= 8'd0;
      sense_q   <= 8'd0;
    end else if (!operational_out || disconnecting) begin
      step_q <= IDLE;
      if (working_q) end_data;
    end else begin
      case (step_q)
        IDLE:
          if (selecting) begin
            polled_q <= !address_out;
            busy_q   <= 1'b0;
            if (address_out) step_q <= bus_out == address && good_parity ? SELECTED : PASSING;
            else             step_q <= request_in ? SELECTED : PASSING;
          end
        SELECTED:
          if (!address_out) step_q <= ADDRESS;
        ADDRESS:
          if (command_out) begin
            step_q      <= ANSWERED;
            next_step_q <= STATUS;
            if (status_q != 8'd0) busy_q <= !polled_q && bus_out != TEST_IO;
            else                  take_command;
          end
        ANSWERED:
          if (!command_out && !service_out) begin
            step_q <= next_step_q == DATA && !working_q ? STATUS : next_step_q;
          end
        STATUS:
          if (service_out) begin
            status_q    <= 8'd0;
            step_q      <= working_q ? ANSWERED : LEAVING;
            next_step_q <= DATA;
          end else if (command_out) begin  // stack: keep the status for later
            step_q <= LEAVING;
            if (working_q) end_data;
          end
        DATA:
          if (service_out) begin
            step_q  <= ANSWERED;
            place_q <= place_q + 4'd1;
            if (command_q == WRITE) bytes_q[place_q] <= bus_out;
            if (last_byte) end_data;
          end else if (command_out) begin  // stop
            step_q <= ANSWERED;
            end_data;
          end
        PASSING, LEAVING:
          if (!selecting) step_q <= IDLE;
      endcase
    end
  end
endmodule
