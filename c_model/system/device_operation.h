/* The half of a control unit that faces its device: commands, the pace of the data, and status. It
 * knows nothing of tags. */
#ifndef CHAN360_SYSTEM_DEVICE_OPERATION_H
#define CHAN360_SYSTEM_DEVICE_OPERATION_H

#include "chan360/control_unit.h"

/* Acts on a timer that has run out, and returns whether anything changed. While `held`, a byte
 * neither comes due nor grows late. */
bool chan360_operation_tick(chan360_operation_t *operation, bool held);

/* Lets a free device raise status of its own accord, and returns whether anything changed. Only for
 * a unit that is not connected. */
bool chan360_operation_listen(chan360_operation_t *operation);

/* Suppress out is down between two connections, which ends a command chain. Returns whether there
 * was one. */
bool chan360_operation_end_chain(chan360_operation_t *operation);

/* Whether a selection would get the short busy sequence. */
bool chan360_operation_short_busy(const chan360_operation_t *operation);

/* Whether a command would find no operation in progress and no status waiting. */
bool chan360_operation_available(const chan360_operation_t *operation);

/* Returns the initial status. */
uint8_t chan360_operation_command(chan360_operation_t *operation, uint8_t command,
                                  bool good_parity);

/* The channel's two answers to status. Suppress out under service out signals chaining. */
void chan360_operation_accept(chan360_operation_t *operation, uint8_t status, bool suppress_out);
void chan360_operation_stack(chan360_operation_t *operation, uint8_t status);

/* Whether this status, which is about to be presented, asks for command retry. */
bool chan360_operation_asks_retry(const chan360_operation_t *operation, uint8_t status);

/* How many bytes the next service in is for, and those of them that are input. */
uint8_t chan360_operation_width(const chan360_operation_t *operation);
chan360_bytes_t chan360_operation_offer(const chan360_operation_t *operation);

/* The channel has answered with service out, for so many bytes; fewer than were due end the
 * transfer. The bytes and their parity count only for output. */
void chan360_operation_serve(chan360_operation_t *operation, chan360_bytes_t data, bool good_parity,
                             bool in_burst);

/* Ends the data transfer, and returns whether there was one. */
bool chan360_operation_stop(chan360_operation_t *operation);

void chan360_operation_reset(chan360_operation_t *operation);

#endif
