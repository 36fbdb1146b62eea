#include "cli/sweep_table.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli/sweep_row.h"
#include "cli/table.h"
#include "support/memory.h"
#include "support/quantity.h"

#define NOTHING "-"

enum {
    BYTES_PER_KB = 1000,
};

typedef struct {
    const sweep_t *sweep;
    scenario_t scenario; /* for its statements, which no --set changes */
    sweep_row_t *rows;
    size_t row_count;
} report_t;

static void add_headings(table_t *table, const report_t *report)
{
    for (size_t i = 0; i < report->sweep->list_count; i++) {
        table_add_heading(table, TABLE_LEFT, report->sweep->lists[i].name);
    }
    table_add_heading(table, TABLE_LEFT, "result");
    table_add_heading(table, TABLE_RIGHT, "time");
    table_add_heading(table, TABLE_RIGHT, "bytes");
    table_add_heading(table, TABLE_RIGHT, "data rate");
    table_add_heading(table, TABLE_LEFT, "last CSW");
    table_add_heading(table, TABLE_RIGHT, "residual");
    for (size_t i = 0; i < report->scenario.statement_count; i++) {
        const statement_t *each = &report->scenario.statements[i];

        if (each->kind == STATEMENT_EXPECT_INTERVAL) {
            char *heading = memory_printf("line %u", each->line);

            table_add_heading(table, TABLE_RIGHT, heading);
            free(heading);
        }
    }
}

/* The time from the first byte to the last has one period fewer than there are bytes. */
static void add_data(table_t *table, const sweep_row_t *row)
{
    const uint64_t ns = row->last_byte_ns - row->first_byte_ns;

    if (row->counts_bytes) {
        table_add(table, "%" PRIu64, row->bytes);
    } else {
        table_add(table, NOTHING);
    }
    if (ns != 0) {
        const double per_second = (double)(row->bytes - 1) * QUANTITY_NS_PER_S / (double)ns;

        table_add(table, "%.1f KB/s", per_second / BYTES_PER_KB);
    } else {
        table_add(table, NOTHING);
    }
}

static void add_csw(table_t *table, const sweep_row_t *row)
{
    table_add(table, "%s", row->has_csw ? meaning_of_status(&row->csw).text : NOTHING);
    if (row->has_count) {
        table_add(table, "%u", row->csw.count);
    } else {
        table_add(table, NOTHING);
    }
}

static phrase_t interval_on(const sweep_row_t *row, unsigned line)
{
    for (size_t i = 0; i < row->interval_count; i++) {
        if (row->intervals[i].line == line) {
            return meaning_of_time(row->intervals[i].ns);
        }
    }
    return (phrase_t){NOTHING};
}

static void add_row(table_t *table, const report_t *report, size_t combination)
{
    const sweep_row_t *row = &report->rows[combination];

    for (size_t i = 0; i < report->sweep->list_count; i++) {
        table_add(table, "%s", sweep_value(report->sweep, combination, i));
    }
    table_add(table, "%s", row->result.outcome == RUN_PASSED ? "pass" : "FAIL");
    table_add(table, "%s", meaning_of_time(row->result.simulated_ns).text);
    add_data(table, row);
    add_csw(table, row);
    for (size_t i = 0; i < report->scenario.statement_count; i++) {
        const statement_t *each = &report->scenario.statements[i];

        if (each->kind == STATEMENT_EXPECT_INTERVAL) {
            table_add(table, "%s", interval_on(row, each->line).text);
        }
    }
}

static void print_table(const report_t *report)
{
    table_t table = {0};

    add_headings(&table, report);
    for (size_t i = 0; i < report->row_count; i++) {
        add_row(&table, report, i);
    }
    table_print(&table);
    table_free(&table);
}

static void print_legend(const scenario_t *scenario)
{
    for (size_t i = 0; i < scenario->statement_count; i++) {
        const statement_t *each = &scenario->statements[i];

        if (each->kind == STATEMENT_EXPECT_INTERVAL) {
            printf("line %u: %s\n", each->line, meaning_of_interval(&each->interval).text);
        }
    }
}

static void print_failures(const report_t *report, size_t combination)
{
    const sweep_row_t *row = &report->rows[combination];

    printf("With");
    for (size_t i = 0; i < report->sweep->list_count; i++) {
        char *assignment = sweep_assignment(report->sweep, combination, i);

        printf(" %s", assignment);
        free(assignment);
    }
    printf(":\n");
    for (size_t i = 0; i < row->failure_count; i++) {
        printf("  %s\n", row->failures[i]);
    }
}

static status_t print_report(const report_t *report, bench_engine_t engine)
{
    size_t passed = 0;

    print_table(report);
    print_legend(&report->scenario);
    for (size_t i = 0; i < report->row_count; i++) {
        if (report->rows[i].result.outcome == RUN_PASSED) {
            passed++;
        } else {
            print_failures(report, i);
        }
    }
    printf("%s %s: %zu of %zu runs passed on %s\n", passed == report->row_count ? "PASS" : "FAIL",
           report->scenario.path, passed, report->row_count, bench_engine_name(engine));
    (void)fflush(stdout);
    for (size_t i = 0; i < report->row_count; i++) {
        const char *reason = report->rows[i].result.not_judged.text;

        if (reason[0] != '\0') {
            (void)fprintf(stderr, "%s, so run %zu was not judged\n", reason, i + 1);
        }
    }
    return passed == report->row_count ? STATUS_PASSED : STATUS_FAILED;
}

static bool run_rows(report_t *report, const char *path, const run_options_t *options,
                     sim_error_t *error)
{
    const size_t count = sweep_count(report->sweep);

    report->rows = memory_new(count, sizeof *report->rows);
    for (size_t i = 0; i < count; i++) {
        report->rows[report->row_count++] = sweep_row_run(report->sweep, i, path, options);
        if (report->rows[i].result.outcome == RUN_ERROR) {
            *error = report->rows[i].result.cause;
            return false;
        }
    }
    return true;
}

static void find_first_failure(const report_t *report, sim_error_t *cause)
{
    for (size_t i = 0; i < report->row_count; i++) {
        if (report->rows[i].result.outcome == RUN_FAILED) {
            *cause = report->rows[i].result.cause;
            sweep_locate(report->sweep, i, cause);
            return;
        }
    }
}

status_t sweep_table_run(const sweep_t *sweep, const char *path, const run_options_t *options,
                         sim_error_t *cause)
{
    const char *folder = options->output_folder;
    report_t report = {.sweep = sweep};
    const bool ran = sweep_check(sweep, path, folder, cause) &&
                     sweep_read_scenario(sweep, 0, path, folder, &report.scenario, cause) &&
                     run_rows(&report, path, options, cause);
    const status_t status =
        ran ? print_report(&report, options->bench.engine) : command_failed(cause);

    if (ran) {
        find_first_failure(&report, cause);
    }
    for (size_t i = 0; i < report.row_count; i++) {
        sweep_row_free(&report.rows[i]);
    }
    free(report.rows);
    scenario_free(&report.scenario);
    return status;
}
