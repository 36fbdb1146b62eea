/* The traces that a waveform of the 2870 opens with. */
#ifndef CHAN360_IBM2870_VIEW_H
#define CHAN360_IBM2870_VIEW_H

#include "chan360/channel.h"

extern const chan360_trace_t ibm2870_view[];

extern const chan360_logout_t ibm2870_logout_format;

#endif
