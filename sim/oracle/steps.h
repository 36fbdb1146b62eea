/* The judges of the steps on an interface. Each is given the subchannel of the connected unit. */
#ifndef SIM_ORACLE_STEPS_H
#define SIM_ORACLE_STEPS_H

#include "oracle/subchannel.h"

/* referee_interface.c */
unsigned subchannel_connected_device(const subchannel_t *subchannel);
bool referee_awaits_answer(const referee_t *referee, const subchannel_t *subchannel);
bool referee_may_be_halting(const referee_t *referee, const subchannel_t *subchannel);

/* referee_selection.c */
void referee_selection(referee_t *referee, subchannel_t *subchannel, uint8_t unit);
void referee_learn_purpose(referee_t *referee, subchannel_t *subchannel, oracle_step_kind_t kind);
void referee_command(referee_t *referee, subchannel_t *subchannel, uint8_t command);
void referee_no_unit(referee_t *referee, subchannel_t *subchannel);
void subchannel_owe_check(const subchannel_t *subchannel);

/* referee_data.c */
void referee_data(referee_t *referee, subchannel_t *subchannel, oracle_step_t step);
void referee_stop(referee_t *referee, subchannel_t *subchannel);

/* referee_status.c */
bool subchannel_is_asked_to_retry(const subchannel_t *subchannel, oracle_step_t step);
void referee_status(referee_t *referee, subchannel_t *subchannel, oracle_step_t step);
void referee_presentation(referee_t *referee, subchannel_t *subchannel, oracle_step_t step);
void referee_late_answer(referee_t *referee, subchannel_t *subchannel, oracle_step_t step);
void referee_stacking(referee_t *referee, subchannel_t *subchannel, uint8_t status);

#endif
