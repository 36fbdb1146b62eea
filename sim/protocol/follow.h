/* The parts of interface_apply(). The line has its new level already. */
#ifndef SIM_PROTOCOL_FOLLOW_H
#define SIM_PROTOCOL_FOLLOW_H

#include "protocol/interface.h"

/* interface.c */
operation_t *follow_operation(interface_t *at);
void follow_emit(const interface_t *at, const step_sink_t *sink, step_t step);
void follow_announce(const interface_t *at, const step_sink_t *sink, step_kind_t kind);
void follow_forget_operations(interface_t *at);
void follow_new_tag(interface_t *at, line_t line, wave_time_t time);

/* follow_selection.c */
void follow_address_out_rise(interface_t *at, bool selects, const step_sink_t *sink);
void follow_address_out_fall(interface_t *at, const step_sink_t *sink);
void follow_select_out_rise(interface_t *at, const step_sink_t *sink);
void follow_select_out_fall(interface_t *at, const step_sink_t *sink);
bool follow_answer_to_select_out(interface_t *at);
void follow_spend_address(interface_t *at);
void follow_select_in_rise(interface_t *at, const step_sink_t *sink);
void follow_connection(interface_t *at);
void follow_release(interface_t *at);

/* follow_handshake.c */
void follow_in_tag_rise(interface_t *at, line_t line);
void follow_in_tag_fall(interface_t *at, line_t line);
void follow_answer_rise(interface_t *at, edge_t edge, const step_sink_t *sink);
void follow_request(interface_t *at, const offer_t *offer);
void follow_stop(interface_t *at, const step_sink_t *sink);
void follow_transfer(interface_t *at, const offer_t *offer, step_t step, const step_sink_t *sink);

/* follow_extension.c */
void follow_early_width(interface_t *at);
void follow_marks_under_address(interface_t *at);

/* follow_retry.c */
void follow_retry_request(interface_t *at, const step_sink_t *sink);
void follow_retry_answer(interface_t *at, bool chains, const step_sink_t *sink);

/* follow_stream.c, only if there are streamers */
void follow_stream_settle(interface_t *at);
void follow_stream_pulse(interface_t *at, edge_t edge, const step_sink_t *sink);
void follow_beside_stream(interface_t *at, edge_t edge, const step_sink_t *sink);

#endif
