/* The state of the 2870, unit by unit: registers and timers first, then wires. Each unit's source
 * file says what its signals mean. */
#ifndef CHAN360_IBM2870_STATE_H
#define CHAN360_IBM2870_STATE_H

#include "chan360/ports.h"
#include "chan360/timer.h"
#include "ibm2870/codes.h"

typedef struct {
    chan360_timer_t pulse;
    chan360_timer_t end_pulse;
    uint16_t address;
    bool power_on;
    bool asked;
    bool mas_res;
    bool spares_local;

    bool resetting;
    bool clear;
} ibm2870_machine_reset_t;

typedef struct {
    chan360_timer_t lead;
    chan360_timer_t settle;
    chan360_timer_t deskew;
    chan360_timer_t hold_out_gap;
    chan360_timer_t low;
    uint8_t step;
    uint8_t unit;
    uint8_t bus_out;
    uint8_t bus_in;
    bool bad_byte;
    bool operational_out;
    bool select_out;
    bool address_out;
    bool command_out;
    bool service_out;
    bool suppress_out;
    bool initial;
    bool leaving;
    bool hushing;
    bool was_connected;

    bool error;
    uint8_t outcome;
} ibm2870_tags_t;

typedef struct {
    chan360_timer_t burst_delay;
    uint8_t command;
    uint8_t outcome;
    bool sel;
    bool for_cpu;
    bool testing;
    bool halt;
    bool working;
    bool data_cyc;
    bool cc_sync;
    bool modifier;
    bool indicate_chaining;
    bool irpt_pend;
    bool cu_irpt;
    bool burst;
    bool has_answered;

    bool started;
    bool data_req;
    bool csw_req;
    bool ccw_req;
    bool free;
    bool busy;
} ibm2870_subchannel_t;

typedef struct {
    uint64_t a;
    uint64_t b;
    chan360_timer_t pace;
    uint8_t operation;
    uint8_t byte_counter;
    uint8_t end_count;
    uint8_t b_count;
    bool cd;
    bool a_full;
    bool a_started;
    bool b_full;
    bool lw;
    bool dbl_lw;
    bool ct_zr;
    bool stopped;
    bool starved;
    bool missed;
    bool too_long;
    bool data_check;

    bool ending;
    bool byte_moves;
    bool refuses;
    bool request;
    bool drained;
    uint8_t byte;
    uint8_t unsent;
} ibm2870_buffers_t;

typedef struct {
    chan360_timer_t force_delay;
    uint8_t job;
    uint8_t port;
    uint8_t unit;
    bool replied;

    uint8_t next_job;
    uint8_t next_port;
    uint8_t next_unit;
} ibm2870_priority_t;

typedef struct {
    uint8_t status;
    uint8_t outcome;
    bool initial;
    bool for_cpu;
    bool testing;
    bool in_data;
    bool port_busy;
    bool bad_address;

    bool has_status;
    bool interface_check;
} ibm2870_report_t;

typedef struct {
    chan360_timer_t data_service;
    uint8_t step;
    bool fresh;
    bool tic;
    bool init_ida;

    uint8_t verdict;
    uint8_t ending_step;
    uint8_t next_step;
    uint8_t reply;
    bool select;
    bool gate_ccw;
} ibm2870_sequencer_t;

typedef struct {
    bool trg_1;
    bool trg_2;
    bool trg_3;
    bool trg_4;
    bool trg_5;
    bool trg_6;
    bool trg_7;
    bool trg_8;
    bool trg_9;
    bool trg_10;
    bool trg_11;
} ibm2870_mode_t;

typedef struct {
    uint32_t address;
    uint16_t count;
    uint8_t key;
    uint8_t operation;
    uint8_t cpu_id;
    uint8_t byte_counter;
    uint8_t command;
    bool incorrect_length;
    bool halted;
    bool cd;
    bool cc;
    bool sli;
    bool skip;
    bool pci;
    bool ida;
    bool deferred;
    bool ended;
    bool address_check;
    bool control_check;
    bool program_check;
    bool protection_check;
    bool data_check;

    uint64_t word;
    uint8_t dab;
    uint8_t channel_status;
    bool working;
    bool write;
    bool stores;
    bool stop;
    bool last_word;
    bool double_last_word;
} ibm2870_control_t;

typedef struct {
    uint64_t value;
} ibm2870_data_t;

typedef struct {
    uint64_t word;
    chan360_timer_t cycle;
    uint16_t test_address;
    uint8_t parity;

    uint64_t data;
    uint16_t address;
    bool fetch;
    bool store;
    bool done;
    bool check;
} ibm2870_local_storage_t;

typedef struct {
    uint64_t word;
    chan360_timer_t address_delay;
    chan360_timer_t advance_delay;
    chan360_timer_t check_delay;
    chan360_timer_t simulated_cycle;
    bool simulated;
    bool sto_req;
    bool addressed;
    bool accept;
    bool done;
    bool invalid_address;
    bool protection_check;
    bool address_check;
    bool data_check;

    bool refused;
    bool bad_control_word;
    bool is_tic;
    bool malformed;
} ibm2870_storage_t;

typedef struct {
    uint8_t holds;
    uint8_t unit;
    uint8_t search_unit;
    uint8_t last_unit;
    bool searching;

    bool takes_ending;
} ibm2870_queue_t;

typedef struct {
    chan360_timer_t release_delay;
    uint8_t condition_code;
    uint8_t uabi;
    bool taken;
    bool halt_busy;
    bool answered;
    bool release;

    uint8_t job;
    uint8_t port;
    uint8_t unit;
    bool waiting;
} ibm2870_instruction_t;

typedef struct {
    chan360_timer_t real_wait;
    chan360_timer_t short_wait;

    bool expired;
} ibm2870_time_out_t;

typedef struct {
    chan360_timer_t real_wait;
    chan360_timer_t short_wait;
    bool loading;
    bool due;
} ibm2870_ipl_t;

typedef struct {
    uint8_t unit;
    uint8_t cause;
    bool in_proc;
    bool logged;
    bool frze;
    bool unit_address_check;
    bool second_check;
    bool storage_check;
    bool idaw_check;
    bool ucw_0_check;
    bool ucw_2_check;
    bool reset_due;
    bool stop;

    uint64_t word_3;
    uint8_t frozen_status;
    bool machine_check;
    bool stores;
} ibm2870_logout_t;

typedef struct {
    uint8_t operation;
    uint8_t condition_code;
    bool pressed;
    bool restart_due;
    bool was_test;
    bool was_diagnosed;

    bool resets;
} ibm2870_simulated_cpu_t;

typedef struct {
    chan360_timer_t pace;
    uint8_t step;
    uint8_t unit;
    uint8_t value;
    bool on;
    bool working;
    bool write;
    bool stopped;
    bool commanded;
} ibm2870_simulated_unit_t;

typedef struct {
    chan360_timer_t tic;
    chan360_timer_t gap;
    bool feeding;
    bool stopped;
    bool retry;
    bool redirecting;
    bool bad_block;
    bool ended;

    bool enabled;
    bool restarts;
} ibm2870_flt_t;

/* The CPU and the interfaces as the units see and drive them. The ports differ in simulation. */
typedef struct {
    chan360_cpu_in_t cpu;
    chan360_bus_in_t buses[PORT_COUNT];
} ibm2870_seen_t;

typedef struct {
    chan360_cpu_out_t cpu;
} ibm2870_sent_t;

typedef struct {
    uint64_t words[LOCAL_WORDS];
    uint8_t parities[LOCAL_WORDS];
} ibm2870_core_t;

typedef struct {
    chan360_inputs_t in;
    chan360_outputs_t out;
    ibm2870_seen_t seen;
    ibm2870_sent_t sent;

    ibm2870_machine_reset_t machine_reset;
    ibm2870_ipl_t ipl;
    ibm2870_tags_t tags[PORT_COUNT];
    ibm2870_subchannel_t subchannels[PORT_COUNT];
    ibm2870_buffers_t buffers[PORT_COUNT]; /* the multiplex port has none, and its stay zero */
    ibm2870_priority_t priority;
    ibm2870_report_t report;
    ibm2870_sequencer_t sequencer;
    ibm2870_mode_t mode;
    ibm2870_control_t control;
    ibm2870_data_t data;
    ibm2870_local_storage_t local_storage;
    ibm2870_storage_t storage;
    ibm2870_queue_t queue;
    ibm2870_instruction_t instruction;
    ibm2870_time_out_t time_out;
    ibm2870_logout_t logout;
    ibm2870_simulated_cpu_t simulated_cpu;
    ibm2870_simulated_unit_t simulated_units[PORT_COUNT];
    ibm2870_flt_t flt;

    ibm2870_core_t core; /* has no rows in the signal table; its write port has */
} ibm2870_t;

#endif
