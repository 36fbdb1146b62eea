/* Writes a random scenario: channel programs, legal and illegal, for units of any speed, with a CPU
 * that interferes and lines that fail. Every one comes to an end, and none changes its own CCWs. */
#ifndef SIM_RANDOM_GENERATOR_H
#define SIM_RANDOM_GENERATOR_H

#include "chan360/channel.h"
#include "random/listing.h"

listing_t generate_scenario(uint64_t seed, const chan360_channel_kind_t *kind);

#endif
