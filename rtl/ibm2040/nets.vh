// Part of ibm2040.v: the nets, listed under the unit that drives them. A net has one name wherever
// it is read, so order arrives at every port called order_i.

// machine_reset
wire        selector;
wire        clearing;
wire [0:10] clear_address;
wire        loading;
wire        load_due;
wire        resetting;
wire        clear;

// clock
wire [0:2] time_step;
wire       t2;
wire       cycle_ends;

// ros
wire [0:4]  source;
wire [0:1]  adder_function;
wire [0:15] emit;
wire [0:3]  destination;
wire [0:3]  local_use;
wire        writes_local;
wire        clears_b;
wire [0:2]  access;
wire [0:4]  signal_field;
wire [0:4]  order_field;
wire [0:5]  first_condition;
wire [0:7]  first_target;
wire [0:5]  second_condition;
wire [0:7]  second_target;
wire [0:7]  last_target;
wire        is_call;

// labels
wire [0:11] label;

// sequencer
wire [0:7]  step;
wire [0:11] robar;
wire        stopped;
wire [0:7]  next_step;
wire        enters_loop;

// conditions
wire [0:63] conditions;

// priority
wire       loaded;
wire       dumped;
wire [0:7] entry;

// adder
wire [0:23] a;
wire [0:15] c;
wire [0:15] d;
wire [0:23] result;
wire        carry;

// local_storage
wire [0:23] local_word;

// mpx_storage
wire [0:15] mpx_word;
wire [0:3]  mpx_key;
wire [0:10] mpx_address;
wire        mpx_write;
wire [0:15] mpx_data;

// search
wire [0:7] search_unit;
wire       found;

// access
wire        pair;
wire        begins;
wire        done;
wire [0:4]  order;
wire [0:4]  signal;
wire [0:3]  sets;
wire [0:2]  accessed;
wire        storage_wanted;
wire [0:23] storage_address;
wire [0:3]  storage_key;
wire [0:7]  storage_marks;
wire [0:15] fetched;
wire        refused;

// storage
wire        storage_done;
wire [0:63] storage_word;
wire        no_such_address;
wire        wrong_key;
wire        bad_address;
wire        bad_data;

// subchannel
wire [0:7]  unit;
wire [0:23] s;
wire [0:15] t;
wire [0:3]  subchannel_key;
wire [0:2]  op;
wire        cda;
wire        sili;
wire        skip;
wire        pci;
wire        tic;
wire        changed;
wire        transferring;
wire [0:7]  flags;
wire        working;
wire        moving;
wire        writing;
wire        backward;
wire        chains;
wire        begins_command;

// checks
wire        cdk;
wire        cck;
wire        icc;
wire [0:11] check_robar;
wire        parity_check;
wire        deferred;
wire [0:7]  check_bits;
wire        stop;
wire [0:7]  channel_status;

// parity
wire [0:4] parity_causes;
wire       log_due;
wire [0:4] parity_errors;

// buffer
wire       w0_full;
wire [0:7] w0;
wire [0:7] w1;
wire [0:7] w2;
wire [0:7] w3;
wire [0:7] w4;
wire [0:2] buffer_count;
wire       could_pair;
wire       takes;
wire       gives;
wire       buffer_request;
wire       drained;

// keys
wire       seen_operational_in;
wire       seen_select_in;
wire       seen_address_in;
wire       seen_status_in;
wire       seen_service_in;
wire       seen_request_in;
wire [0:7] seen_bus_in;
wire       bad_parity;

// receiver
wire tag_check;
wire out_check;
wire any_tag;
wire tag_rises;
wire connects;
wire has_address;
wire has_status;
wire has_byte;
wire short_busy;
wire out_error;

// tags
wire selecting;
wire addressing;
wire commanding;
wire servicing;
wire polling;
wire stacked;
wire disconnecting;
wire unobtainable;
wire answering;
wire free;
wire departed;
wire dismisses;

// connection
wire is_open;
wire is_initial;
wire leaving;
wire burst;
wire halt;
wire chaining;
wire modifier;
wire marks_reset;
wire in_reset;
wire busy;
wire halts;
wire may_poll;

// interruption
wire [0:1] holds;
wire       is_ours;
wire       has_room;
wire       requesting;

// instruction
wire serving;
wire probing;
wire bad_unit;
wire cpu_calls;

// logout
wire [0:8]  log_address;
wire [0:6]  log_local_address;
wire [0:23] log_value;
wire        more_blocks;
