// The wires between the C-Unit's units, by the unit that drives them. Part of amdahl470.v.

// machine_reset, clock
wire        clear, clearing;
wire [0:10] clear_address;
wire        cycle, odd, even;
wire        cycle_enable = tick_enable_i && cycle;

// The places: each entry as it is, and as it goes on to the next place; and each channel's RIL.
wire [`SCS]   entries [0:PLACE_COUNT-1];
wire [`SCS]   updated [0:PLACE_COUNT-1];
wire [`SIGHT] sights  [0:PLACE_COUNT-1];
wire [`SCS]   at_ocl  = entries[OCL_PLACE];

// ipl, instruction, time_out
wire       loading, load_due;
wire       cpu_passed_over, cpu_taken, cpu_selecting, cpu_waiting;
wire [0:3] cpu_channel, cpu_job;
wire       expired;

// The CICL's ports, and cicl_data
wire [0:1]    port_visits;
wire [0:3]    port_channels [0:1];
wire [`ORDER] port_orders   [0:1];
wire          cicl_moves;
wire [`CBS]   cicl_access;
wire [0:3]    served_channel;
wire          gives_first, gives_second, completes, for_two;
wire [0:15]   given_bytes;

// dacl_scan, dacl, dacl_post
wire        dacl_holds;
wire [0:2]  dacl_step;
wire [0:20] dacl_address;
wire [0:3]  dacl_key;
wire [0:7]  dacl_marks;
wire [0:63] dacl_data;

// ocl, and its copy of an entry
wire [0:3]  job, next_job;
wire [0:4]  ols, ending_ols, next_ols, verdict, next_verdict;
wire [0:7]  ocl_unit;
wire [0:23] ocl_address;
wire        ocl_uses_cbs;
wire [`CBS] ocl_access;
wire [`SCS] seen;
wire [0:3]  ocl_channel    = seen[`SCS_CHANNEL];
wire [0:1]  ocl_type       = channel_type_i[2*ocl_channel +: 2];
wire [0:2]  ocl_groups     = pool_groups_i[3*ocl_channel +: 3];
wire        serves_ipl     = loading && cpu_channel == ocl_channel;
wire        has_status     = job == JOB_STATUS && seen[`SCS_OUTCOME] <= OUTCOME_SHORT_BUSY;
wire [0:7]  brought_status = has_status ? seen[`SCS_BYTE] : 8'd0;

// subchannel, logout
wire [0:63] csw;
wire [0:10] reported_causes;
wire [0:7]  reported_unit;
wire [0:9]  log_length;
wire [0:63] log_doubleword;

// cbs, storage_gates, storage
wire [0:31] cbs_word;
wire        for_ocl;
wire        storage_done, storage_invalid, storage_protected;
wire        storage_address_check, storage_data_check;
wire [0:63] storage_word;
