// The bundles of lines that pass between the C-Unit's units, each field as its bits in the bundle.
`ifndef AMDAHL470_BUNDLES_VH
`define AMDAHL470_BUNDLES_VH

// A channel's entry in the shifting channel state. scs.v says what its fields mean.
`define SCS_CHANNEL           0:3
`define SCS_HELD              4
`define SCS_GTS               5:9
`define SCS_VISITS            10:16
`define SCS_UNIT              17:24
`define SCS_BYTE              25:32
`define SCS_MARKED            33
`define SCS_OUTCOME           34:36
`define SCS_SELECT            37
`define SCS_INITIAL           38
`define SCS_FOR_CPU           39
`define SCS_TESTING           40
`define SCS_HALT              41
`define SCS_CHAINING          42
`define SCS_LEAVING           43
`define SCS_SERVED            44
`define SCS_BURST             45
`define SCS_LOADED            46
`define SCS_TOP               47:48
`define SCS_COUNT             49:64
`define SCS_CHAIN_DATA        65
`define SCS_ASKED             66
`define SCS_TURNS             67:68
`define SCS_HALF              69
`define SCS_CICLP             70:75
`define SCS_DACLP             76:81
`define SCS_CROSSED           82
`define SCS_REFUSAL           83:84
`define SCS_OVERFLOW          85
`define SCS_PROGRAM_CHECK     86
`define SCS_PROTECTION_CHECK  87
`define SCS_CAUSES            88:98
`define SCS_PENDING           99:107
`define SCS_EARLIEST          108:115
`define SCS_ATTENTION         116
`define SCS_ATTENTION_UNIT    117:124
`define SCS_LOGGED            125
`define SCS                   0:125
`define SCS_BITS              126

// What the CICL sees of a channel's remote interface logic
`define SIGHT_OPERATIONAL_OUT   0
`define SIGHT_SELECT_OUT        1
`define SIGHT_ADDRESS_OUT       2
`define SIGHT_SUPPRESS_OUT      3
`define SIGHT_ANSWERING         4
`define SIGHT_GAP_IS_OVER       5
`define SIGHT_TAG               6:8
`define SIGHT_SETTLED           9
`define SIGHT_OPERATIONAL_IN    10
`define SIGHT_SELECT_IN         11
`define SIGHT_REQUEST_IN        12
`define SIGHT_DISCONNECT_IN     13
`define SIGHT_MARK_0_IN         14
`define SIGHT_BUS_IN            15:22
`define SIGHT_BAD_PARITY        23
`define SIGHT_TWO_BYTES         24
`define SIGHT_BUS_1_IN          25:32
`define SIGHT_BAD_SECOND        33
`define SIGHT                   0:33
`define SIGHT_BITS              34

// What a port of the CICL tells it
`define ORDER_OPERATIONAL_OUT   0
`define ORDER_SELECT_OUT        1
`define ORDER_ADDRESS_OUT       2
`define ORDER_SUPPRESS_OUT      3
`define ORDER_INTERRUPT_REQUEST 4
`define ORDER_SETS_BUS          5
`define ORDER_BUS_OUT           6:13
`define ORDER_ANSWER            14:15
`define ORDER_DESKEWS           16
`define ORDER                   0:16
`define ORDER_BITS              17

// What an engine asks of the channel buffer store
`define CBS_ADDRESS           0:7
`define CBS_READ              8
`define CBS_LANES             9:12
`define CBS_DATA              13:44
`define CBS                   0:44
`define CBS_BITS              45

`endif
