/* A channel's three interfaces at signal level: the CPU, storage through the bus control unit
 * (BCU), and the bus-and-tag cables. Every line is active high. Parity is odd, one bit to a byte.
 * `chan360 signals` gives the meaning of each line. */
#ifndef CHAN360_PORTS_H
#define CHAN360_PORTS_H

#include <stdbool.h>
#include <stdint.h>

#include "chan360/extra_ports.h"

enum {
    CHAN360_MAX_INTERFACES = 5, /* of one channel: `bus`, then `bus1` to `bus4` */
};

/* Whose storage the channel is attached to. */
typedef enum {
    CHAN360_MODEL_65, /* also the Models 67 and 75 */
    CHAN360_MODEL_85,
    CHAN360_MODEL_91,
} chan360_storage_model_t;

/* How a channel of the Amdahl 470 is configured. Store Channel ID gives the same codes. */
typedef enum {
    CHAN360_SELECTOR,
    CHAN360_BYTE_MULTIPLEXER,
    CHAN360_BLOCK_MULTIPLEXER,
} chan360_channel_type_t;

enum {
    CHAN360_POOL_SIZE = 1024, /* subchannels, for all multiplexers of a 470 */
    CHAN360_POOL_GROUP = 64,  /* they are dealt out in multiples of this */
};

typedef struct {
    bool reset;
    bool tick_enable;
    uint8_t channel_address;
    bool real_timers;
    bool manual_timing;
    bool indirect_addressing;
    bool prefixing;
    bool high_speed_priority;
    bool fault_locating;
    bool metering;
    uint8_t storage_model;
    uint8_t selector_subchannels;
    uint8_t channel_type;
    uint8_t pool_origin; /* the first of its groups of subchannels */
    uint8_t pool_groups; /* how many it has: 1, 2 or 4 */
    bool shared_subchannels;
    bool two_byte_interface;
} chan360_host_in_t;

typedef struct {
    bool select_channel;
    bool start_io;
    bool test_io;
    bool halt_io;
    bool test_channel;
    bool store_channel_id;
    bool initial_program_load;
    bool system_reset;
    bool interrupt_response;
    uint8_t uabo;
    bool uabo_parity;
} chan360_cpu_in_t;

typedef struct {
    bool release;
    uint8_t condition_code;
    bool interrupt_request;
    uint8_t uabi;
    bool uabi_parity;
    bool channel_available;
} chan360_cpu_out_t;

typedef struct {
    uint64_t sbo;
    uint8_t sbo_parity;
    bool bcu_response;
    bool data_request;
    bool accept;
    bool advance;
    bool address_check;
    bool invalid_address;
    bool protection_check;
    bool data_check;
    bool error_sample;
} chan360_bcu_in_t;

typedef struct {
    uint64_t sbi;
    uint32_t sab;
    uint8_t sbi_parity;
    uint8_t sab_parity;
    uint8_t marks;
    bool marks_parity;
    uint8_t key;
    bool key_parity;
    bool store;
    bool storage_request;
    bool address_valid;
} chan360_bcu_out_t;

typedef struct {
    bool operational_in;
    bool select_in;
    bool address_in;
    bool status_in;
    bool service_in;
    bool request_in;
    uint8_t bus_in;
    bool bus_in_parity;
    bool disconnect_in; /* of the I/O error alert, which not every channel has */

    /* The bus extension. Command retry has the first of these lines too. */
    bool mark_0_in;
    bool mark_1_in;
    bool mark_in_parity;
    uint8_t bus_1_in;
    bool bus_1_in_parity;
} chan360_bus_in_t;

typedef struct {
    bool operational_out;
    bool select_out;
    bool hold_out;
    bool address_out;
    bool command_out;
    bool service_out;
    bool suppress_out;
    uint8_t bus_out;
    bool bus_out_parity;

    /* The bus extension */
    bool mark_0_out;
    bool mark_1_out;
    bool mark_out_parity;
    uint8_t bus_1_out;
    bool bus_1_out_parity;
} chan360_bus_out_t;

typedef struct {
    chan360_bcu_in_t bcu;
    chan360_bus_in_t bus;
    chan360_cpu_in_t cpu;
    chan360_host_in_t host;
    chan360_cable_in_t cable;
    chan360_data_flow_in_t data_flow;
    chan360_bus_in_t further_buses[CHAN360_MAX_INTERFACES - 1];

    /* From here on, what a system leaves to its user. */
    chan360_panel_in_t panel;
    chan360_console_in_t console;
    chan360_diagnose_in_t diagnose;
    chan360_flt_in_t flt;
    chan360_prefix_in_t prefix;
    chan360_meter_in_t meter;
} chan360_inputs_t;

typedef struct {
    chan360_bcu_out_t bcu;
    chan360_bus_out_t bus;
    chan360_cpu_out_t cpu;
    chan360_cable_out_t cable;
    chan360_lamps_out_t lamps;
    chan360_console_out_t console;
    chan360_flt_out_t flt;
    chan360_prefix_out_t prefix;
    chan360_meter_out_t meter;
    chan360_priority_out_t priority;
    chan360_psce_out_t psce;
    chan360_data_flow_out_t data_flow;
    chan360_bus_out_t further_buses[CHAN360_MAX_INTERFACES - 1];
} chan360_outputs_t;

/* The lines of an interface by its number, in a chan360_inputs_t or a chan360_outputs_t. */
#define CHAN360_BUS(lines, interface)                                                              \
    ((interface) == 0 ? &(lines)->bus : &(lines)->further_buses[(interface)-1])

/* The state of every kind of channel begins with these two members. */
typedef struct {
    chan360_inputs_t in;
    chan360_outputs_t out;
} chan360_ports_t;

#endif
