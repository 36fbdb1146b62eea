/* The rules at work. Each function looks at the interface as it is before something happens. */
#ifndef SIM_PROTOCOL_JUDGE_H
#define SIM_PROTOCOL_JUDGE_H

#include "protocol/interface.h"
#include "protocol/monitor.h"

/* When a poll finds no unit, select in is up only until the channel has noticed it. The standard
 * sets no minimum; this is two ticks of the fastest model on a cable of no length. It is by far the
 * shortest pulse, and a slower analyser misses some. */
#define SHORTEST_POLL (20 * WAVE_NS)

/* A byte must be on bus out this long before its tag. */
#define BUS_OUT_LEAD_TIME (100 * WAVE_NS)

typedef struct {
    const interface_t *at;
    const monitor_options_t *options;
    const rule_set_t *judged;
    const monitor_listener_t *listener; /* NULL in a trial */
    bool lapsed;                        /* a deadline has been missed, and interlocks do not hold */
    unsigned faults;
} judge_t;

/* At the present time. */
void judge_fault(judge_t *judge, rule_t rule, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

void judge_fault_at(judge_t *judge, rule_t rule, wave_time_t time, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* The most by which a measured time may be wrong. */
wave_time_t judge_slack(const judge_t *judge);

wave_time_t judge_round_trip(const judge_t *judge);

/* Whether a measured time is certainly less than the minimum. */
bool judge_is_short(const judge_t *judge, wave_time_t measured, wave_time_t minimum);

/* Reports "`event` 300 ns after `cause`; it must wait at least 400 ns" if that is certainly so. */
void judge_wait(judge_t *judge, rule_t rule, const char *event, const char *cause,
                wave_time_t measured, wave_time_t minimum);

/* judge_selection.c, judge_handshake.c and judge_reset.c */
void judge_selection(judge_t *judge, edge_t edge);
void judge_handshake(judge_t *judge, edge_t edge);
void judge_reset(judge_t *judge, edge_t edge);

/* judge_bytes.c: the byte that the latest in tag marks, read at `time` */
void judge_byte_in(judge_t *judge, bus_t byte, wave_time_t time);

/* The same for a request for data, streamed or not, which rose at `offered` */
void judge_request(judge_t *judge, const offer_t *offer, wave_time_t offered, wave_time_t time);

/* judge_handshake.c: what holds for streamed tags too */
void judge_service_request(judge_t *judge, line_t line);
void judge_zero_byte(judge_t *judge, const char *meaning);
void judge_parity_out(judge_t *judge, const char *noun);

/* judge_extension.c. The first is for a selection or an answer, and the last comes after the
 * edges of a time. */
void judge_extension(judge_t *judge, edge_t edge);
void judge_marks_in(judge_t *judge, const offer_t *offer, wave_time_t time);
void judge_wide_request(judge_t *judge, const offer_t *offer, wave_time_t time);
void judge_marks_of_answer(judge_t *judge, line_t answer, const offer_t *offer);
void judge_extension_change(judge_t *judge, const extension_t *before);

/* judge_alert.c, only while disconnect in is up or rising */
void judge_alert(judge_t *judge, edge_t edge);

/* judge_retry.c */
void judge_retry_status(judge_t *judge, uint8_t status, wave_time_t time);
void judge_retried_command(judge_t *judge);

/* judge_stream.c, only if there are streamers */
void judge_stream_pulse(judge_t *judge, edge_t edge);
void judge_beside_stream(judge_t *judge, edge_t edge);
void judge_streamed_byte(judge_t *judge, wave_time_t time);
void judge_status_after_stream(judge_t *judge, uint8_t status, wave_time_t time);

/* A bus or its marks, named in words, have changed while data may be streaming. */
void judge_streamed_input(judge_t *judge, const char *bus, const char *change);
void judge_streamed_output(judge_t *judge, const char *bus, const char *change);

#endif
