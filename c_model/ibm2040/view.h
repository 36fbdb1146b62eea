/* The traces that a waveform of a Model 40's channel opens with. */
#ifndef CHAN360_IBM2040_VIEW_H
#define CHAN360_IBM2040_VIEW_H

#include "chan360/channel.h"

extern const chan360_trace_t ibm2040_multiplexer_view[];
extern const chan360_trace_t ibm2040_selector_view[];

#endif
