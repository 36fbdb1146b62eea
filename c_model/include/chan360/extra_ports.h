/* A channel's lines for maintenance and for its optional features. With all these inputs low it is
 * a plain channel. `chan360 signals` gives the meaning of each line. */
#ifndef CHAN360_EXTRA_PORTS_H
#define CHAN360_EXTRA_PORTS_H

#include <stdbool.h>
#include <stdint.h>

/* The customer engineer's panel */
typedef struct {
    uint64_t data;
    bool test;
    bool log_on_machine_check;
    bool test_indicators;
    bool simulate_storage;
    bool simulate_interface;
    bool auto_restart;
    uint8_t unit_address;
    bool unit_address_parity;
    uint8_t data_parity;
    bool start_io;
    bool test_io;
    bool halt_io;
    bool clear_interrupt;
    bool store;
    bool fetch;
    bool load_data_address;
    bool reset;

    /* The Model 40's */
    uint16_t ros_address;
    bool stop_on_ros;
    bool request_in;
    bool select_in;
    bool operational_in;
    bool address_in;
    bool status_in;
    bool service_in;
} chan360_panel_in_t;

/* Its lamps */
typedef struct {
    uint64_t a;
    uint64_t b;
    uint32_t data_address;
    uint32_t command_address;
    uint32_t count;
    uint8_t clock;
    uint8_t sequences;
    uint8_t key;
    uint8_t command;
    bool read;
    bool write;
    uint8_t flags;
    uint8_t channel;
    uint8_t unit_address;
    uint8_t a_parity;
    uint8_t b_parity;
    uint8_t mark_b;
    uint8_t bus_in;
    uint8_t channel_status;
    uint8_t condition_code;
    bool interrupt;
    bool stop;
    bool load;
    bool initial_ida;
    bool two_k;
} chan360_lamps_out_t;

/* The CPU's console */
typedef struct {
    bool time_clock_step;
    bool selective_channel_reset;
} chan360_console_in_t;

typedef struct {
    bool test_light;
    bool channel_log;
} chan360_console_out_t;

/* The diagnose instruction */
typedef struct {
    bool select_channel;
    bool reverse_data_parity;
    bool reverse_byte_counter_parity;
    bool block_storage_data_check;
} chan360_diagnose_in_t;

/* The fault-locating-test feed */
typedef struct {
    bool mode;
    bool stop;
    bool start;
} chan360_flt_in_t;

typedef struct {
    bool tic_pulse;
    bool gap_pulse;
    bool data_check;
    bool control_check;
} chan360_flt_out_t;

/* Address prefixing */
typedef struct {
    uint8_t cpu_id;
    bool cpu_id_parity;
} chan360_prefix_in_t;

typedef struct {
    uint8_t data_id;
    bool data_id_parity;
} chan360_prefix_out_t;

/* Metering, toward the CPU */
typedef struct {
    bool disable;
    bool cpu_clock_out;
    bool cpu_metering_out;
} chan360_meter_in_t;

typedef struct {
    bool cpu_metering_in;
} chan360_meter_out_t;

/* Lines in the bus-and-tag cables that no sequence uses */
typedef struct {
    bool metering_in;
    bool pfcu_data_transfer;
} chan360_cable_in_t;

typedef struct {
    bool metering_out;
    bool clock_out;
} chan360_cable_out_t;

/* High-speed storage priority */
typedef struct {
    bool high_speed;
} chan360_priority_out_t;

/* The data flow of a CPU whose channels borrow it */
typedef struct {
    bool hold;
} chan360_data_flow_in_t;

typedef struct {
    bool request;
    bool borrowed;
} chan360_data_flow_out_t;

/* The Model 91's peripheral storage control element */
typedef struct {
    bool pre_cda;
    bool control_word_request;
    bool channel_end;
} chan360_psce_out_t;

#endif
