/* The state of a Model 40's channel, unit by unit: registers and timers first, then wires. Each
 * unit's source file says what its signals mean. */
#ifndef CHAN360_IBM2040_STATE_H
#define CHAN360_IBM2040_STATE_H

#include "chan360/ports.h"
#include "chan360/timer.h"
#include "common/storage_port.h"
#include "ibm2040/codes.h"

typedef struct {
    chan360_timer_t pulse;
    chan360_timer_t ipl_wait;
    uint16_t address;
    bool selector;
    bool power_on;
    bool asked;
    bool clearing;
    bool loading;
    bool load_due;

    bool resetting;
    bool clear;
} ibm2040_machine_reset_t;

typedef struct {
    uint16_t phase;
    bool running;

    uint8_t t;
    bool on;
    bool t2;
    bool ends;
} ibm2040_clock_t;

typedef struct {
    uint8_t step;
    uint8_t link;

    uint16_t robar;
    uint8_t next_step;
    bool stopped;
    bool dispatches;
    bool enters_loop;
} ibm2040_sequencer_t;

typedef struct {
    bool dumped;
    bool loaded;

    uint8_t entry;
} ibm2040_priority_t;

typedef struct {
    uint32_t a;
    uint16_t b;
    uint16_t c;
    uint16_t d;

    uint32_t result;
    bool carry;
} ibm2040_adder_t;

typedef struct {
    uint32_t word;

    uint32_t data;
    uint8_t address;
    bool write;
} ibm2040_local_storage_t;

typedef struct {
    uint16_t word;
    uint8_t key;

    uint16_t address;
    uint16_t data;
    uint8_t key_data;
    bool read;
    bool write;
} ibm2040_mpx_storage_t;

typedef struct {
    uint8_t unit;
    bool searching;
    bool has_bit;
    bool ended;

    bool found;
} ibm2040_search_t;

typedef struct {
    uint8_t beat;
    bool pair;

    uint32_t address;
    uint16_t halfword;
    uint8_t marks;
    uint8_t key;
    bool begins;
    bool done;
    bool refused;
} ibm2040_access_unit_t;

typedef struct {
    uint32_t s;
    uint16_t t;
    uint8_t unit;
    uint8_t key;
    uint8_t op;
    bool cda;
    bool cc;
    bool sili;
    bool skip;
    bool pci;
    bool tic;
    bool changed;
    bool transferring;

    uint8_t flags;
    bool working;
    bool moving;
    bool write;
    bool backward;
    bool chains;
} ibm2040_subchannel_t;

typedef struct {
    uint16_t robar;
    bool wlr;
    bool program;
    bool protection;
    bool cdk;
    bool cck;
    bool icc;
    bool parity;
    bool deferred;

    uint8_t bits;
    uint8_t channel_status;
    bool stop;
} ibm2040_checks_t;

typedef struct {
    uint8_t bits;
    uint8_t valid;
    uint8_t causes;
    bool log_due;

    uint8_t errors;
} ibm2040_parity_t;

typedef struct {
    uint8_t w[BUFFER_BYTES];
    uint8_t full;

    uint8_t count;
    bool pair;
    bool takes;
    bool gives;
    bool request;
    bool drained;
} ibm2040_buffer_t;

typedef struct {
    uint8_t bus_in;
    bool bad_parity;
    bool operational_in;
    bool select_in;
    bool address_in;
    bool status_in;
    bool service_in;
    bool request_in;
} ibm2040_keys_t;

typedef struct {
    chan360_timer_t deskew;
    uint8_t in_tags;
    bool was_connected;
    bool was_answered;
    bool addressed;
    bool check;
    bool out_check;

    bool any_tag;
    bool tag_rises;
    bool connects;
    bool address_in;
    bool status_in;
    bool service_in;
    bool short_busy;
    bool out_error;
} ibm2040_receiver_t;

typedef struct {
    chan360_timer_t select_delay;
    chan360_timer_t byte_delay;
    chan360_timer_t hold_out_gap;
    chan360_timer_t manual_gap;
    uint8_t bus_out;
    bool operational_out;
    bool select_out;
    bool address_out;
    bool command_out;
    bool service_out;
    bool polling;
    bool stacked;
    bool disconnecting;
    bool unobtainable;

    bool answering;
    bool quiet;
    bool free;
    bool departed;
} ibm2040_tags_t;

typedef struct {
    chan360_timer_t lead;
    bool open;
    bool initial;
    bool leaving;
    bool has_answered;
    bool burst;
    bool halt;
    bool chaining;
    bool modifier;
    bool indicating;
    bool hushing;
    bool resetting;
    bool in_reset;

    bool suppress_out;
    bool busy;
    bool halts;
    bool may_poll;
} ibm2040_connection_t;

typedef struct {
    uint8_t holds;

    bool is_ours;
    bool has_room;
    bool request;
} ibm2040_interruption_t;

typedef struct {
    uint8_t condition_code;
    uint8_t uabi;
    bool taken;
    bool serving;
    bool probing;
    bool bad_unit;
    bool halting;
    bool release;

    bool calls;
} ibm2040_instruction_t;

typedef struct {
    uint8_t block;
    bool logged;

    uint32_t value;
    uint16_t address;
    uint8_t local_address;
    bool more;
} ibm2040_logout_t;

/* The contents of the RAMs, which have no rows in the signal table. */
typedef struct {
    uint32_t local[LOCAL_WORDS];
    uint16_t mpx[MPX_WORDS];
    uint8_t keys[UNIT_COUNT];
    bool ended[UNIT_COUNT];
} ibm2040_core_t;

typedef struct {
    chan360_inputs_t in;
    chan360_outputs_t out;

    ibm2040_machine_reset_t machine_reset;
    ibm2040_clock_t clock;
    ibm2040_microinstruction_t ros;
    ibm2040_sequencer_t sequencer;
    ibm2040_priority_t priority;
    ibm2040_adder_t adder;
    ibm2040_local_storage_t local_storage;
    ibm2040_mpx_storage_t mpx_storage;
    ibm2040_search_t search;
    ibm2040_access_unit_t access;
    chan360_storage_port_t storage;
    ibm2040_subchannel_t subchannel;
    ibm2040_checks_t checks;
    ibm2040_parity_t parity;
    ibm2040_buffer_t buffer;
    ibm2040_keys_t keys;
    ibm2040_receiver_t receiver;
    ibm2040_tags_t tags;
    ibm2040_connection_t connection;
    ibm2040_interruption_t interruption;
    ibm2040_instruction_t instruction;
    ibm2040_logout_t logout;

    ibm2040_core_t core;
} ibm2040_t;

#endif
