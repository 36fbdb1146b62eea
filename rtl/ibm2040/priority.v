// Finds the routine that is most urgent, for the microprogram to be forced to: by a microprogram
// interrupt on the multiplexer, and by a break-in on a selector. The order is our own.
//
// The data flow is dumped before anything is done for a unit, and undumped once no unit wants
// service. Instructions and interruptions are the CPU's own work, and a selector's buffer service
// needs none of the CPU's registers, so those need no dump.
`default_nettype none

module ibm2040_priority (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,        // from the host
  input  wire        select_channel_i,  // from the CPU
  input  wire        loading_i,         // from machine_reset
  input  wire        resetting_i,
  input  wire        found_i,           // from search
  input  wire [0:4]  order_i,           // from access
  input  wire [0:4]  signal_i,
  input  wire [0:15] t_i,               // from subchannel
  input  wire [0:2]  op_i,
  input  wire        cda_i,
  input  wire        skip_i,
  input  wire        pci_i,
  input  wire        transferring_i,
  input  wire        working_i,
  input  wire        moving_i,
  input  wire        writing_i,
  input  wire        stop_i,            // from checks
  input  wire [0:2]  buffer_count_i,    // from buffer
  input  wire        buffer_request_i,
  input  wire        drained_i,
  input  wire        tag_check_i,       // from receiver
  input  wire        has_address_i,
  input  wire        has_status_i,
  input  wire        has_byte_i,
  input  wire        polling_i,         // from tags
  input  wire        answering_i,
  input  wire        departed_i,
  input  wire        is_open_i,         // from connection
  input  wire        leaving_i,
  input  wire        halt_i,
  input  wire        chaining_i,
  input  wire        busy_i,
  input  wire [0:1]  holds_i,           // from interruption
  input  wire        requesting_i,
  input  wire        cpu_calls_i,       // from instruction
  input  wire        log_due_i,         // from parity

  output wire        loaded_o,          // the connected unit's UCW is out of Mpx storage
  output wire        dumped_o,          // the CPU's registers are in local storage
  output reg  [0:7]  entry_o            // where the most urgent routine begins
);
  `include "codes.vh"
  `include "logic.vh"

  reg dumped_q;
  reg loaded_q;

  assign dumped_o = dumped_q;
  assign loaded_o = loaded_q;

  wire has_count = t_i != 16'd0 || buffer_count_i != 3'd0;
  wire goes_on   = working_i && !stop_i;
  wire is_empty  = holds_i == HOLDS_NOTHING;

  // While the multiplexer waits for a unit, the CPU stands still. A selector lets it run, and its
  // hardware moves the bytes: it needs the microprogram only to stop them.
  wire must_watch = !selector_i || halt_i;
  wire must_stop  = !moving_i || stop_i || !has_count || (selector_i && !transferring_i);

  wire [0:7] buffer_service = writing_i ? STEP_FILL_BUFFER :
                              skip_i    ? STEP_SKIP_BUFFER : STEP_EMPTY_BUFFER;
  wire [0:7] data_service   = must_stop  ? STEP_STOP_DATA       :
                              selector_i ? STEP_IDLE       :
                              writing_i  ? STEP_WRITE_BYTE : STEP_READ_BYTE;
  wire [0:7] after_leaving  = chaining_i              ? STEP_CHAIN_COMMAND :
                              selector_i && working_i ? STEP_CUT_SHORT     : STEP_CLOSE;

  // What the connected unit's subchannel needs. The next CCW of a data chain takes over as soon as
  // the last byte has moved, whether or not the unit has another.
  wire posts_pci   = goes_on && pci_i && is_empty;
  wire chains_data = goes_on && op_i != OP_HALTED && cda_i && !has_count;

  reg [0:7] service;

  always @* begin
    if (log_due_i)             service = STEP_LOG;
    else if (posts_pci)        service = STEP_POST_PCI;
    else if (buffer_request_i) service = buffer_service;
    else if (!drained_i)       service = STEP_IDLE;
    else if (tag_check_i)      service = STEP_BAD_REPLY;
    else if (chains_data)      service = STEP_FETCH_CCW;
    else if (departed_i)       service = after_leaving;
    else if (leaving_i)        service = chaining_i ? STEP_WAIT_CHAIN : STEP_WAIT_LEAVE;
    else if (answering_i)      service = must_watch ? STEP_WAIT_ANSWER : STEP_IDLE;
    else if (has_status_i)     service = STEP_TAKE_STATUS;
    else if (halt_i)           service = STEP_HALT_BUSY;
    else if (has_byte_i)       service = data_service;
    else                       service = must_watch ? STEP_WAIT_TAG : STEP_IDLE;
  end

  // The CPU waits for the interface, but for an interruption that has no need of it.
  wire is_free   = !is_open_i && !polling_i && !tag_check_i;
  wire cpus_turn = cpu_calls_i && (select_channel_i ? is_free && !busy_i
                                                    : requesting_i && (is_free || busy_i));

  wire [0:7] for_cpu = !select_channel_i ? STEP_INTERRUPTION :
                       loading_i         ? STEP_LOAD         : STEP_INSTRUCTION;
  wire [0:7] undump  = selector_i ? STEP_UNDUMP_D : STEP_UNDUMP_ROAR;

  // A check with no unit connected is laid to the one that was served last.
  always @* begin
    if (resetting_i) begin
      entry_o = STEP_IDLE;
    end else if (cpus_turn) begin
      entry_o = loaded_q ? STEP_STORE_UCW : dumped_q ? undump : for_cpu;
    end else if (is_open_i && !selector_i) begin
      entry_o = loaded_q ? service : dumped_q ? STEP_RESUME : STEP_DUMP;
    end else if (is_open_i) begin
      if (service == STEP_IDLE)                       entry_o = dumped_q ? undump : STEP_IDLE;
      else if (dumped_q || service == buffer_service) entry_o = service;
      else                                            entry_o = STEP_DUMP;
    end else begin
      if (loaded_q)                      entry_o = STEP_STORE_UCW;
      else if (found_i && is_empty)      entry_o = STEP_POST_FOUND;
      else if (tag_check_i)              entry_o = dumped_q ? STEP_RESUME : STEP_DUMP;
      else if (has_address_i)            entry_o = dumped_q ? STEP_POLLED : STEP_DUMP;
      else if (dumped_q)                 entry_o = undump;
      else if (cpu_calls_i && polling_i) entry_o = STEP_WAIT_POLL;
      else                               entry_o = STEP_IDLE;
    end
  end

  always @(posedge clk_i) begin
    if (reset_i) begin
      dumped_q <= 1'b0;
      loaded_q <= 1'b0;
    end else if (tick_enable_i) begin
      dumped_q <= latch(dumped_q, order_i == ORDER_DUMP, order_i == ORDER_UNDUMP);
      loaded_q <= latch(loaded_q, signal_i == SIGNAL_OPEN && !selector_i,
                        order_i == ORDER_PUT_AWAY);
    end
  end
endmodule

`default_nettype wire
