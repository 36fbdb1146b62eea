// The codes that the 2870's units share. IBM's bit 0 is the most significant.

// Each unit includes the whole list and uses a few.
// verilator lint_off UNUSEDPARAM

// A port is an interface with its subchannel logic: the multiplex one, or a selector subchannel.
localparam [0:2] MULTIPLEX = 3'd0;
localparam [0:2] SSC_1     = 3'd1;
localparam [0:2] SSC_2     = 3'd2;
localparam [0:2] SSC_3     = 3'd3;
localparam [0:2] SSC_4     = 3'd4;

localparam [0:7] FIRST_SELECTOR_UNIT = 8'hC0;

// Where an interface is in its signal sequence.
localparam [0:4] TAGS_IDLE         = 5'd0;
localparam [0:4] TAGS_PRESENT      = 5'd1;   // the address is settling on bus out
localparam [0:4] TAGS_ADDRESS      = 5'd2;   // address out is up
localparam [0:4] TAGS_SELECT       = 5'd3;   // and select out
localparam [0:4] TAGS_SHORT_BUSY   = 5'd4;   // status has come in place of operational in
localparam [0:4] TAGS_POLL         = 5'd5;   // select out answers request in
localparam [0:4] TAGS_AWAIT_UNIT   = 5'd6;   // operational in is up, and address in is due
localparam [0:4] TAGS_COMMAND      = 5'd7;   // the command is settling on bus out
localparam [0:4] TAGS_ANSWERED     = 5'd8;   // command out or service out is up
localparam [0:4] TAGS_CONNECTED    = 5'd9;   // between two tags
localparam [0:4] TAGS_SERVICE      = 5'd10;  // service in awaits an answer
localparam [0:4] TAGS_BYTE         = 5'd11;  // a byte is settling on bus out
localparam [0:4] TAGS_STATUS       = 5'd12;  // status in awaits an answer
localparam [0:4] TAGS_ACCEPT       = 5'd13;  // suppress out is settling
localparam [0:4] TAGS_STACKED      = 5'd14;  // command out stays up until the unit has left
localparam [0:4] TAGS_HALT         = 5'd15;  // interface disconnect
localparam [0:4] TAGS_BEFORE_RESET = 5'd16;  // selective reset
localparam [0:4] TAGS_RESET        = 5'd17;
localparam [0:4] TAGS_AFTER_RESET  = 5'd18;

// How a connection can end without status in to answer.
localparam [0:3] OUTCOME_NONE          = 4'd0;
localparam [0:3] OUTCOME_NO_SELECTION  = 4'd1;
localparam [0:3] OUTCOME_SHORT_BUSY    = 4'd2;
localparam [0:3] OUTCOME_HALTED        = 4'd3;
localparam [0:3] OUTCOME_WRONG_ADDRESS = 4'd4;  // from here on, an interface control check
localparam [0:3] OUTCOME_TAG_SEQUENCE  = 4'd5;
localparam [0:3] OUTCOME_BAD_STATUS    = 4'd6;
localparam [0:3] OUTCOME_DISCONNECT_IN = 4'd7;
localparam [0:3] OUTCOME_BAD_ADDRESS   = 4'd8;  // and these two stop the whole channel
localparam [0:3] OUTCOME_TIME_OUT      = 4'd9;

// What the tags do about service in or status in.
localparam [0:1] ANSWER_NONE    = 2'd0;
localparam [0:1] ANSWER_ACCEPT  = 2'd1;  // service out
localparam [0:1] ANSWER_RELEASE = 2'd2;  // service out, and the unit may leave
localparam [0:1] ANSWER_REFUSE  = 2'd3;  // command out: stop, or stack

// What the main channel says to the port that it serves. From REPLY_STACK on, it is about status.
localparam [0:3] REPLY_NONE        = 4'd0;
localparam [0:3] REPLY_BYTE        = 4'd1;
localparam [0:3] REPLY_STOP        = 4'd2;
localparam [0:3] REPLY_STACK       = 4'd3;
localparam [0:3] REPLY_CHAIN       = 4'd4;  // the next command follows
localparam [0:3] REPLY_AWAIT_CHAIN = 4'd5;  // it will, after device end
localparam [0:3] REPLY_AWAIT       = 4'd6;  // an IPL needs device end, though no command follows
localparam [0:3] REPLY_END         = 4'd7;
localparam [0:3] REPLY_HOLD        = 4'd8;  // the end, with an interruption

// What the main channel has been granted for.
localparam [0:3] JOB_NONE        = 4'd0;
localparam [0:3] JOB_DATA        = 4'd1;
localparam [0:3] JOB_STATUS      = 4'd2;
localparam [0:3] JOB_CHAIN       = 4'd3;  // pseudo Start I/O
localparam [0:3] JOB_START       = 4'd4;
localparam [0:3] JOB_TEST        = 4'd5;
localparam [0:3] JOB_HALT        = 4'd6;
localparam [0:3] JOB_LOAD        = 4'd7;
localparam [0:3] JOB_ENDING      = 4'd8;  // these three answer an interrupt response
localparam [0:3] JOB_PCI         = 4'd9;
localparam [0:3] JOB_PSEUDO_TEST = 4'd10;
localparam [0:3] JOB_SEARCH      = 4'd11;
localparam [0:3] JOB_PSEUDO_LOG  = 4'd12;
localparam [0:3] JOB_LOCAL_TEST  = 4'd13;

// The steps of the main channel's sequences. Each is a local storage cycle, a main storage cycle,
// or one tick of logic.
localparam [0:5] STEP_IDLE           = 6'd0;
localparam [0:5] STEP_FETCH_UCW_0    = 6'd1;
localparam [0:5] STEP_DISPATCH       = 6'd2;
localparam [0:5] STEP_FETCH_UCW_1    = 6'd3;
localparam [0:5] STEP_MOVE_BYTE      = 6'd4;
localparam [0:5] STEP_STORE_DATA     = 6'd5;
localparam [0:5] STEP_ADVANCE        = 6'd6;
localparam [0:5] STEP_PRIME          = 6'd7;
localparam [0:5] STEP_FETCH_DATA     = 6'd8;
localparam [0:5] STEP_DELIVER        = 6'd9;
localparam [0:5] STEP_STORE_UCW_1    = 6'd10;
localparam [0:5] STEP_FETCH_CAW      = 6'd11;
localparam [0:5] STEP_FETCH_UCW_2    = 6'd12;
localparam [0:5] STEP_SKIP_CCW       = 6'd13;
localparam [0:5] STEP_FETCH_CCW      = 6'd14;
localparam [0:5] STEP_STORE_UCW_2    = 6'd15;
localparam [0:5] STEP_FETCH_UCW_3    = 6'd16;
localparam [0:5] STEP_FETCH_IDAW     = 6'd17;
localparam [0:5] STEP_STORE_UCW_3    = 6'd18;
localparam [0:5] STEP_FINISH         = 6'd19;
localparam [0:5] STEP_GATHER         = 6'd20;
localparam [0:5] STEP_JUDGE          = 6'd21;
localparam [0:5] STEP_FETCH_CSW      = 6'd22;
localparam [0:5] STEP_ASSEMBLE       = 6'd23;
localparam [0:5] STEP_KEEP_CSW       = 6'd24;
localparam [0:5] STEP_STORE_CSW      = 6'd25;
localparam [0:5] STEP_STORE_IPL_UNIT = 6'd26;
localparam [0:5] STEP_RELEASE        = 6'd27;
localparam [0:5] STEP_STORE_UCW_0    = 6'd28;
localparam [0:5] STEP_END            = 6'd29;
localparam [0:5] STEP_LOG_IN_3       = 6'd30;  // log word 3 goes to UCW 1
localparam [0:5] STEP_LOG_IN_FETCH   = 6'd31;
localparam [0:5] STEP_LOG_IN_2       = 6'd32;  // UCW 2 goes to UCW 3
localparam [0:5] STEP_LOG_1          = 6'd33;
localparam [0:5] STEP_FETCH_LOG_2    = 6'd34;
localparam [0:5] STEP_LOG_2          = 6'd35;
localparam [0:5] STEP_FETCH_LOG_3    = 6'd36;
localparam [0:5] STEP_LOG_3          = 6'd37;
localparam [0:5] STEP_TEST_FETCH     = 6'd38;  // the local storage test
localparam [0:5] STEP_TEST_STORE     = 6'd39;
localparam [0:5] STEP_TEST_ON        = 6'd40;

// What the main channel decides, in STEP_DISPATCH or STEP_JUDGE.
localparam [0:3] VERDICT_NONE            = 4'd0;
localparam [0:3] VERDICT_PROCEED         = 4'd1;
localparam [0:3] VERDICT_STOP            = 4'd2;
localparam [0:3] VERDICT_AVAILABLE       = 4'd3;
localparam [0:3] VERDICT_BUSY            = 4'd4;
localparam [0:3] VERDICT_NOT_OPERATIONAL = 4'd5;
localparam [0:3] VERDICT_TAKE            = 4'd6;   // the CSW in UCW 2
localparam [0:3] VERDICT_SELECT          = 4'd7;
localparam [0:3] VERDICT_HALT            = 4'd8;
localparam [0:3] VERDICT_REPORT          = 4'd9;   // status, straight to the CSW
localparam [0:3] VERDICT_CHAIN           = 4'd10;
localparam [0:3] VERDICT_AWAIT           = 4'd11;
localparam [0:3] VERDICT_STACK           = 4'd12;
localparam [0:3] VERDICT_POST            = 4'd13;  // an interruption
localparam [0:3] VERDICT_LOADED          = 4'd14;
localparam [0:3] VERDICT_ABANDON         = 4'd15;

// UCW 0, bits 6 and 7.
localparam [0:1] OPERATION_IDLE          = 2'd0;
localparam [0:1] OPERATION_WRITE         = 2'd1;
localparam [0:1] OPERATION_READ          = 2'd2;
localparam [0:1] OPERATION_READ_BACKWARD = 2'd3;

// What the interrupt queue holds.
localparam [0:1] QUEUE_EMPTY  = 2'd0;
localparam [0:1] QUEUE_ENDING = 2'd1;
localparam [0:1] QUEUE_PCI    = 2'd2;
localparam [0:1] QUEUE_UNIT   = 2'd3;  // a unit has status stacked

// The commands that the channel makes up, and bits 4-7 of those that it must recognize.
localparam [0:7] COMMAND_TEST_IO       = 8'h00;
localparam [0:7] COMMAND_READ          = 8'h02;
localparam [4:7] COMMAND_INVALID       = 4'b0000;
localparam [4:7] COMMAND_TIC           = 4'b1000;
localparam [4:7] COMMAND_READ_BACKWARD = 4'b1100;

// The flags, by their bits in a CCW.
localparam integer FLAG_CD   = 32;
localparam integer FLAG_CC   = 33;
localparam integer FLAG_SLI  = 34;
localparam integer FLAG_SKIP = 35;
localparam integer FLAG_PCI  = 36;
localparam integer FLAG_IDA  = 37;

// Unit status, and then channel status.
localparam [0:7] NO_STATUS        = 8'h00;
localparam [0:7] ATTENTION        = 8'h80;
localparam [0:7] STATUS_MODIFIER  = 8'h40;
localparam [0:7] CONTROL_UNIT_END = 8'h20;
localparam [0:7] BUSY             = 8'h10;
localparam [0:7] CHANNEL_END      = 8'h08;
localparam [0:7] DEVICE_END       = 8'h04;
localparam [0:7] UNIT_CHECK       = 8'h02;
localparam [0:7] UNIT_EXCEPTION   = 8'h01;

localparam [0:7] PCI                     = 8'h80;
localparam [0:7] CHANNEL_CONTROL_CHECK   = 8'h04;
localparam [0:7] INTERFACE_CONTROL_CHECK = 8'h02;

// Bytes in a doubleword, as a step of an address and as a number of bytes.
localparam [0:23] DOUBLEWORD = 24'd8;
localparam [0:3]  ALL_BYTES  = 4'd8;

// verilator lint_on UNUSEDPARAM
