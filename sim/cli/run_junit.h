/* The report of `run --junit`: JUnit XML, with a test case for each scenario file. */
#ifndef SIM_CLI_RUN_JUNIT_H
#define SIM_CLI_RUN_JUNIT_H

#include "cli/commands.h"
#include "cli/run_request.h"

typedef struct {
    const char *path;
    status_t status;
    char *cause; /* NULL if it passed */
    double seconds;
} junit_case_t;

/* All zero is an empty report. */
typedef struct {
    junit_case_t *cases;
    size_t count;
    size_t capacity;
} junit_t;

/* Whether the report that the request names can be written, as far as can be told before the runs.
 */
bool junit_check(const run_request_t *request, sim_error_t *error);

/* The cause is copied, and the path is not. */
void junit_add(junit_t *report, const char *path, status_t status, const char *cause,
               double seconds);

bool junit_write(const junit_t *report, const run_request_t *request, sim_error_t *error);

void junit_free(junit_t *report);

#endif
