/* One parser for each statement. Each starts after the keyword, takes its operands and adds to the
 * scenario; the caller refuses any words left over. */
#ifndef SIM_SCENARIO_STATEMENTS_H
#define SIM_SCENARIO_STATEMENTS_H

#include "scenario/parser.h"

/* declarations.c: what the machine consists of. */
bool parse_channel(parser_t *parser);
bool parse_storage(parser_t *parser);
bool parse_device(parser_t *parser);

/* The options alone, which end the first two. */
bool parse_channel_options(parser_t *parser, scenario_channel_t *channel);
bool parse_storage_options(parser_t *parser);

/* storage_statements.c: what is in storage. */
bool parse_mem(parser_t *parser);
bool parse_fill(parser_t *parser);
bool parse_load(parser_t *parser);
bool parse_dump(parser_t *parser);
bool parse_key(parser_t *parser);
bool parse_ccw(parser_t *parser);
bool parse_caw(parser_t *parser);

/* cpu_statements.c: what the CPU and the operator do. */
bool parse_sio(parser_t *parser);
bool parse_tio(parser_t *parser);
bool parse_hio(parser_t *parser);
bool parse_tch(parser_t *parser);
bool parse_stidc(parser_t *parser);
bool parse_ipl(parser_t *parser);
bool parse_reset(parser_t *parser);
bool parse_wait(parser_t *parser);
bool parse_run(parser_t *parser);
bool parse_drain(parser_t *parser);
bool parse_sense(parser_t *parser);
bool parse_scan(parser_t *parser);
bool parse_cpu(parser_t *parser);

/* signal_statements.c: switches and buttons. */
bool parse_set(parser_t *parser);
bool parse_press(parser_t *parser);

/* fault_statement.c: what goes wrong. */
bool parse_fault(parser_t *parser);

/* interval_statement.c: how long something took. It starts after `expect interval`. */
bool parse_expect_interval(parser_t *parser);

/* expectations.c: what must have come of it. */
bool parse_expect(parser_t *parser);
bool parse_waive(parser_t *parser);

#endif
