/* The state of the 470's C-Unit, unit by unit: registers and timers first, then wires. Each unit's
 * source file says what its signals mean. */
#ifndef CHAN360_AMDAHL470_STATE_H
#define CHAN360_AMDAHL470_STATE_H

#include "amdahl470/codes.h"
#include "chan360/ports.h"
#include "chan360/timer.h"
#include "common/storage_port.h"

typedef struct {
    chan360_timer_t settle;
    chan360_timer_t deskew;
    chan360_timer_t hold_out_gap;
    bool operational_out;
    bool select_out;
    bool address_out;
    bool suppress_out;
    bool interrupt_request;
    uint8_t bus_out;
    uint8_t bus_1_out;
    bool two_marks;
    uint8_t answer;
    bool raised;

    uint8_t tag;
} amdahl470_ril_t;

/* One channel's entry in the shifting channel state. */
typedef struct {
    uint16_t count;
    uint16_t causes;
    uint16_t pending;
    uint8_t channel;
    bool held;

    /* The interface */
    uint8_t gts;
    uint8_t visits;
    uint8_t unit;
    uint8_t byte;
    bool marked;
    uint8_t outcome;
    bool select;
    bool initial;
    bool for_cpu;
    bool testing;
    bool halt;
    bool chaining;
    bool leaving;
    bool served;
    bool burst;

    /* The transfer */
    bool loaded;
    uint8_t top;
    bool chain_data;
    bool asked;
    uint8_t turns;
    bool half;
    uint8_t ciclp;
    uint8_t daclp;
    bool crossed;
    uint8_t refusal;
    bool overflow;
    bool program_check;
    bool protection_check;

    /* Interruptions */
    uint8_t earliest;
    bool attention;
    uint8_t attention_unit;
    bool logged;
} amdahl470_entry_t;

typedef struct {
    uint8_t phase;

    bool cycle;
    bool odd;
    bool even;
} amdahl470_clock_t;

typedef struct {
    uint16_t address;
    bool clearing;

    bool clear;
} amdahl470_machine_reset_t;

typedef struct {
    chan360_timer_t real_wait;
    chan360_timer_t short_wait;
    bool loading;
    bool due;
} amdahl470_ipl_t;

typedef struct {
    bool passed_over;
    bool taken;
    bool answered;
    uint8_t condition_code;
    uint8_t uabi;
    bool release;

    bool calling;
    bool selecting;
    uint8_t channel;
    uint8_t job;
    bool waiting;
} amdahl470_instruction_t;

typedef struct {
    chan360_timer_t real_wait;
    chan360_timer_t short_wait;
    bool expired;
} amdahl470_time_out_t;

typedef struct {
    bool delivering;
    uint8_t channel;
    bool is_output;
    uint8_t lane;
    bool pair;
    bool second;
    bool completes;

    bool moves;
    uint8_t place;
} amdahl470_cicl_data_t;

typedef struct {
    bool found;
    uint8_t channel;
    uint8_t priority;
    uint8_t top;
    uint8_t pointer;
    uint8_t bytes;
} amdahl470_dacl_scan_t;

typedef struct {
    uint64_t data;
    uint32_t address;
    uint16_t causes;
    uint8_t step;
    bool granted;
    uint8_t channel;
    uint8_t top;
    uint8_t pointer;
    uint8_t bytes;
    uint8_t key;
    bool ida;
    uint8_t refusal;

    bool ends;
} amdahl470_dacl_t;

typedef struct {
    uint16_t causes;
    bool due;
    uint8_t channel;
    uint8_t bytes;
    bool crossed;
    uint8_t refusal;
} amdahl470_dacl_post_t;

typedef struct {
    uint32_t address;
    uint16_t counter;
    uint8_t job;
    uint8_t ols;
    uint8_t verdict;
    uint8_t unit;
    uint8_t subchannel;
    bool interrupted;
    bool tic;
    bool loads;

    uint8_t next_job;
    uint8_t ending_ols;
    uint8_t next_verdict;
    uint8_t next_ols;
} amdahl470_ocl_t;

/* What the control word that has come from storage is. */
typedef struct {
    bool is_tic;
    bool malformed;
    bool good;
} amdahl470_control_word_t;

typedef struct {
    uint64_t csw;
    uint64_t transfer_word;
    uint64_t address_word;
    uint32_t command_address;
    uint32_t data_address;
    uint32_t list_address;
    uint32_t retry_address;
    uint16_t count;
    uint16_t causes;
    uint8_t state;
    bool pci;
    bool retrying;
    uint8_t unit;
    uint8_t key;
    uint8_t command;
    uint8_t flags;
    bool crossed;
    bool first_block;
    bool halted;
    uint8_t unit_status;
    bool overflow;
    bool program_check;
    bool protection_check;

    uint8_t channel_status;
    bool stop;
} amdahl470_subchannel_t;

typedef struct {
    uint32_t word;

    uint32_t data;
    uint8_t address;
    uint8_t lanes;
    bool read;
} amdahl470_cbs_t;

typedef struct {
    uint64_t csw;
    uint64_t transfer_word;
    uint64_t address_word;
    uint8_t status;

    uint16_t address;
    uint8_t new_status;
    bool read;
    bool store;
} amdahl470_sbs_t;

typedef struct {
    uint64_t statuses;
    bool logged;

    uint16_t causes;
} amdahl470_logout_t;

typedef struct {
    bool for_ocl;
} amdahl470_storage_gates_t;

typedef struct {
    chan360_inputs_t in;
    chan360_outputs_t out;
    amdahl470_ril_t ril;
    amdahl470_entry_t scs;
} amdahl470_place_t;

/* The contents of the stores, which are compared through their ports. */
typedef struct {
    uint64_t writes; /* so far; it tells a tick whether the contents need copying */
    uint32_t words[CBS_WORDS];
} amdahl470_cbs_contents_t;

typedef struct {
    uint64_t csw;
    uint64_t transfer_word;
    uint64_t address_word;
} amdahl470_sbs_record_t;

typedef struct {
    uint64_t writes;
    amdahl470_sbs_record_t records[SUBCHANNEL_COUNT];
    uint8_t statuses[SUBCHANNEL_COUNT];
} amdahl470_sbs_contents_t;

typedef struct {
    chan360_inputs_t in;
    chan360_outputs_t out;
    amdahl470_ril_t ril;   /* only in a channel's view of the machine */
    amdahl470_entry_t scs; /* likewise */

    amdahl470_clock_t clock;
    amdahl470_machine_reset_t machine_reset;
    amdahl470_ipl_t ipl;
    amdahl470_instruction_t instruction;
    amdahl470_time_out_t time_out;
    amdahl470_cicl_data_t cicl_data;
    amdahl470_dacl_scan_t dacl_scan;
    amdahl470_dacl_t dacl;
    amdahl470_dacl_post_t dacl_post;
    amdahl470_ocl_t ocl;
    amdahl470_entry_t seen; /* by the OCL, when it took the channel */
    amdahl470_control_word_t control_word;
    amdahl470_subchannel_t subchannel;
    amdahl470_cbs_t cbs;
    amdahl470_sbs_t sbs;
    amdahl470_logout_t logout;
    amdahl470_storage_gates_t storage_gates;
    chan360_storage_port_t storage;

    /* A view ends here. */
    amdahl470_place_t places[PLACE_COUNT];
    amdahl470_cbs_contents_t cbs_contents;
    amdahl470_sbs_contents_t sbs_contents;
} amdahl470_t;

#endif
