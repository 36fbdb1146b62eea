/* The bus-and-tag interfaces in a waveform file, found by their names or through a probe map. */
#ifndef SIM_PROTOCOL_CAPTURE_H
#define SIM_PROTOCOL_CAPTURE_H

#include "protocol/map.h"
#include "protocol/monitor.h"
#include "wave/reader.h"

typedef struct {
    char *scope;
    wave_signal_t *signals[LINE_COUNT]; /* under the lines' own names; NULL if absent */
    probes_t probes;
    bool has_extension; /* any of the bus extension's lines */

    /* So far */
    probes_t seen;      /* the lines that have had a level */
    probes_t undefined; /* those that have been X, once any control line had a level */
    line_set_t known;   /* the control lines that have a level now */
    line_set_t up;
    bool has_edges; /* a control line has gone from one level to the other */
    uint64_t gaps;  /* stretches in which a control line that had been seen was X */
    bool in_gap;
} tap_t;

typedef struct {
    wave_reader_t *reader;
    tap_t *taps;
    size_t tap_count;
    size_t tap_capacity;
    bool *probe_found; /* for each entry of the map */
} capture_t;

typedef struct {
    const char *scope;    /* or a part of it; NULL: any */
    const map_t *map;     /* may be empty */
    uint64_t sample_rate; /* for a CSV file without times */
} capture_request_t;

/* Finds the scopes that have the most of the lines, and after them any other that has all six tags.
 * Fails if there is none. Close the capture whatever the outcome. */
bool capture_open(capture_t *capture, const char *path, const capture_request_t *request,
                  sim_error_t *error);

/* The time between samples, if the file or the request gives a rate, and otherwise 0. */
wave_time_t capture_resolution(const capture_t *capture);

/* Moves to the next time, and shows each tap to its monitor, if that is not NULL. After the last
 * time the monitors break off. */
bool capture_advance(capture_t *capture, monitor_t *const *monitors, sim_error_t *error);

void capture_close(capture_t *capture);

#endif
