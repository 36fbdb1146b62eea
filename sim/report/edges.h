/* For a narrator's moment, which has the states before and after a clock edge as `was` and `is`. */
#ifndef SIM_REPORT_EDGES_H
#define SIM_REPORT_EDGES_H

#define TURNS_ON(at, signal)  ((at)->is->signal && !(at)->was->signal)
#define TURNS_OFF(at, signal) (!(at)->is->signal && (at)->was->signal)
#define CHANGES(at, signal)   ((at)->is->signal != (at)->was->signal)

#endif
