// The sizes and codes of the 470's C-Unit. The manual names the engines and the stores, but gives no
// state machine, so every code but the check bits is our own.

// Each unit includes the whole list and uses a few.
// verilator lint_off UNUSEDPARAM

// The shifting channel state, and the places that the engines see. An engine that updates an entry
// does so on its way to the next place.
localparam integer PLACE_COUNT     = 16;
localparam integer CICL_PLACE      = 0;
localparam integer CICL_SPACING    = 8;  // from its first port to its second
localparam integer DACL_POST_PLACE = 4;
localparam integer OCL_PLACE       = 5;
localparam integer DACL_SCAN_PLACE = 6;
localparam integer QUADRANT        = 4;  // channels that compete for one access to the buffer store

// The channel buffer store. A pointer has one bit more than a buffer needs, so that a full buffer
// differs from an empty one.
localparam [0:5] BUFFER_BYTES     = 6'd32;
localparam [0:5] FULL_BUFFER      = BUFFER_BYTES - 6'd1;  // too full for a pair of bytes
localparam [0:5] DOUBLEWORD_BYTES = 6'd8;
localparam [0:3] CBS_ADDRESS_WORD = 4'd8;  // the key, the IDA flag and the data address
localparam [0:3] ALL_WORD_LANES   = 4'hF;

// The subchannel stores: the pool, and then one for each channel that is a selector.
localparam [0:10] POOL_SIZE       = 11'd1024;
localparam [0:10] LAST_SUBCHANNEL = 11'd1039;

// The extended logout is counted in the four bits of a subchannel's status.
localparam [0:8] LOG_DOUBLEWORD   = 9'd16;
localparam [0:8] LOG_FIRST_STATUS = 9'd128;

localparam [0:1] TYPE_SELECTOR          = 2'd0;
localparam [0:1] TYPE_BYTE_MULTIPLEXER  = 2'd1;
localparam [0:1] TYPE_BLOCK_MULTIPLEXER = 2'd2;

// Bits of a CCW's flags, and of unit status
localparam integer FLAG_CHAIN_DATA    = 0;
localparam integer FLAG_CHAIN_COMMAND = 1;
localparam integer FLAG_SLI           = 2;
localparam integer FLAG_SKIP          = 3;
localparam integer FLAG_PCI           = 4;
localparam integer FLAG_IDA           = 5;
localparam integer STATUS_MODIFIER    = 1;
localparam integer CHANNEL_END        = 4;
localparam integer DEVICE_END         = 5;

// Global transfer state: where a channel's interface is.
localparam [0:4] GTS_IDLE         = 5'd0;
localparam [0:4] GTS_PRESENT      = 5'd1;   // the address is on bus out
localparam [0:4] GTS_ADDRESS      = 5'd2;
localparam [0:4] GTS_SELECT       = 5'd3;
localparam [0:4] GTS_SHORT_BUSY   = 5'd4;
localparam [0:4] GTS_POLL         = 5'd5;
localparam [0:4] GTS_AWAIT_UNIT   = 5'd6;
localparam [0:4] GTS_IDENTIFY     = 5'd7;   // the OCL is to look up the unit that was polled
localparam [0:4] GTS_CONNECTED    = 5'd8;
localparam [0:4] GTS_STATUS       = 5'd9;   // the OCL is to judge it
localparam [0:4] GTS_ACCEPT       = 5'd10;
localparam [0:4] GTS_STACK        = 5'd11;
localparam [0:4] GTS_HALT         = 5'd12;
localparam [0:4] GTS_OUTCOME      = 5'd13;  // the connection is over, and the OCL is to hear how
localparam [0:4] GTS_BEFORE_RESET = 5'd14;
localparam [0:4] GTS_RESET        = 5'd15;
localparam [0:4] GTS_AFTER_RESET  = 5'd16;

localparam [0:2] OUTCOME_STATUS       = 3'd0;
localparam [0:2] OUTCOME_SHORT_BUSY   = 3'd1;
localparam [0:2] OUTCOME_LEFT         = 3'd2;
localparam [0:2] OUTCOME_HALTED       = 3'd3;
localparam [0:2] OUTCOME_NO_SELECTION = 3'd4;
localparam [0:2] OUTCOME_FAULT        = 3'd5;

localparam [0:1] OPERATION_READ          = 2'd0;
localparam [0:1] OPERATION_READ_BACKWARD = 2'd1;
localparam [0:1] OPERATION_SKIP          = 2'd2;
localparam [0:1] OPERATION_WRITE         = 2'd3;

// Why storage gave or took no data.
localparam [0:1] REFUSAL_NONE      = 2'd0;
localparam [0:1] REFUSAL_INVALID   = 2'd1;
localparam [0:1] REFUSAL_PROTECTED = 2'd2;

// The causes of machine checks, named for their bits in the extended logout. The last three bits
// are the flags for more than one check of a kind.
localparam [0:10] NO_CAUSE            = 11'b00_000_000_000;
localparam [0:10] CDC_STORAGE_DATA    = 11'b10_000_000_000;  // CDC(0)
localparam [0:10] CDC_BUS_IN          = 11'b01_000_000_000;  // CDC(3)
localparam [0:10] IFCC_SEQUENCE       = 11'b00_100_000_000;  // IFCC(0)
localparam [0:10] IFCC_BUS_IN         = 11'b00_010_000_000;  // IFCC(1): an address or status
localparam [0:10] IFCC_DISCONNECT_IN  = 11'b00_001_000_000;  // IFCC(2)
localparam [0:10] CCC_STORAGE_ADDRESS = 11'b00_000_100_000;  // CCC(4)
localparam [0:10] CCC_CONTROL_WORD    = 11'b00_000_010_000;  // CCC(5)
localparam [0:10] CCC_IO_ADDRESS      = 11'b00_000_001_000;  // CCC(6)

localparam [0:10] ANY_CDC  = CDC_STORAGE_DATA | CDC_BUS_IN;
localparam [0:10] ANY_IFCC = IFCC_SEQUENCE | IFCC_BUS_IN | IFCC_DISCONNECT_IN;
localparam [0:10] ANY_CCC  = CCC_STORAGE_ADDRESS | CCC_CONTROL_WORD | CCC_IO_ADDRESS;

// The in tag that awaits an answer.
localparam [0:2] TAG_NONE    = 3'd0;
localparam [0:2] TAG_ADDRESS = 3'd1;
localparam [0:2] TAG_STATUS  = 3'd2;
localparam [0:2] TAG_SERVICE = 3'd3;
localparam [0:2] TAG_SEVERAL = 3'd4;

localparam [0:1] ANSWER_NONE    = 2'd0;
localparam [0:1] ANSWER_SERVICE = 2'd1;
localparam [0:1] ANSWER_COMMAND = 2'd2;
localparam [0:1] ANSWER_STACK   = 2'd3;

localparam [0:2] DACL_IDLE          = 3'd0;
localparam [0:2] DACL_READ_ADDRESS  = 3'd1;
localparam [0:2] DACL_READ_LEFT     = 3'd2;
localparam [0:2] DACL_READ_RIGHT    = 3'd3;
localparam [0:2] DACL_STORAGE       = 3'd4;
localparam [0:2] DACL_WRITE_LEFT    = 3'd5;
localparam [0:2] DACL_WRITE_RIGHT   = 3'd6;
localparam [0:2] DACL_WRITE_ADDRESS = 3'd7;

localparam [0:1] SUBCHANNEL_AVAILABLE = 2'd0;
localparam [0:1] SUBCHANNEL_WORKING   = 2'd1;
localparam [0:1] SUBCHANNEL_AWAITING  = 2'd2;  // channel end has come, and device end will chain
localparam [0:1] SUBCHANNEL_ENDED     = 2'd3;

localparam [0:3] JOB_NONE         = 4'd0;
// For a channel
localparam [0:3] JOB_NEXT_BLOCK   = 4'd1;
localparam [0:3] JOB_CHAIN_DATA   = 4'd2;
localparam [0:3] JOB_RECONNECT    = 4'd3;
localparam [0:3] JOB_STATUS       = 4'd4;
// For the CPU
localparam [0:3] JOB_START        = 4'd5;
localparam [0:3] JOB_TEST         = 4'd6;
localparam [0:3] JOB_HALT         = 4'd7;
localparam [0:3] JOB_TEST_CHANNEL = 4'd8;
localparam [0:3] JOB_STORE_ID     = 4'd9;
localparam [0:3] JOB_INTERRUPT    = 4'd10;
localparam [0:3] JOB_LOAD         = 4'd11;

// OCL local state: the step of its job.
localparam [0:4] OLS_IDLE              = 5'd0;
localparam [0:4] OLS_LOCATE            = 5'd1;
localparam [0:4] OLS_FETCH_SUBCHANNEL  = 5'd2;
localparam [0:4] OLS_GATHER            = 5'd3;
localparam [0:4] OLS_DECIDE            = 5'd4;
localparam [0:4] OLS_SWAP              = 5'd5;
localparam [0:4] OLS_LOAD_CHANNEL      = 5'd6;
localparam [0:4] OLS_REPORT            = 5'd7;
localparam [0:4] OLS_GATHER_LOG        = 5'd8;
localparam [0:4] OLS_STORE_SUBCHANNEL  = 5'd9;
localparam [0:4] OLS_POST              = 5'd10;
// Each of these is a storage cycle.
localparam [0:4] OLS_FETCH_CAW         = 5'd11;
localparam [0:4] OLS_FETCH_CCW         = 5'd12;
localparam [0:4] OLS_FETCH_IDAW        = 5'd13;
localparam [0:4] OLS_FETCH_LOG_POINTER = 5'd14;
localparam [0:4] OLS_STORE_LOG         = 5'd15;
localparam [0:4] OLS_STORE_CSW         = 5'd16;
localparam [0:4] OLS_STORE_ID          = 5'd17;
localparam [0:4] OLS_STORE_IPL_UNIT    = 5'd18;

localparam [0:4] VERDICT_NONE            = 5'd0;
// Only a condition code
localparam [0:4] VERDICT_AVAILABLE       = 5'd1;
localparam [0:4] VERDICT_PENDING         = 5'd2;
localparam [0:4] VERDICT_BUSY            = 5'd3;
localparam [0:4] VERDICT_NOT_OPERATIONAL = 5'd4;
// Other work for the CPU
localparam [0:4] VERDICT_STORE_ID        = 5'd5;
localparam [0:4] VERDICT_HALT            = 5'd6;
localparam [0:4] VERDICT_TEST            = 5'd7;
localparam [0:4] VERDICT_START           = 5'd8;
localparam [0:4] VERDICT_LOAD            = 5'd9;
localparam [0:4] VERDICT_LOADED          = 5'd10;
localparam [0:4] VERDICT_ABANDON         = 5'd11;
// A channel program's course
localparam [0:4] VERDICT_STARTED         = 5'd12;
localparam [0:4] VERDICT_NEXT_BLOCK      = 5'd13;
localparam [0:4] VERDICT_CHAIN_DATA      = 5'd14;
localparam [0:4] VERDICT_PARK            = 5'd15;
localparam [0:4] VERDICT_RESUME          = 5'd16;
localparam [0:4] VERDICT_AWAIT           = 5'd17;
localparam [0:4] VERDICT_CHAIN           = 5'd18;
localparam [0:4] VERDICT_END             = 5'd19;
localparam [0:4] VERDICT_STACK           = 5'd20;
// Each of these stores a CSW.
localparam [0:4] VERDICT_PCI             = 5'd21;
localparam [0:4] VERDICT_TAKE            = 5'd22;  // the subchannel's, which is then free
localparam [0:4] VERDICT_REPORT_TEST     = 5'd23;  // what a test found, apart from any subchannel

// verilator lint_on UNUSEDPARAM
