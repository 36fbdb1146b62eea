/* chan360 explain: narrates a run, and draws it. */
#include <signal.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/explain_request.h"
#include "cli/explain_text.h"
#include "cli/sweep_table.h"
#include "report/diagram.h"
#include "report/page.h"
#include "support/output_file.h"

static void write_diagram(FILE *stream, const explain_request_t *request, explain_option_t form,
                          const account_t *account)
{
    const diagram_request_t asked = {request->level, request->unfolded, request->rows.items,
                                     request->rows.count};
    diagram_t diagram = diagram_new(account, &asked);

    if (form == EXPLAIN_SVG) {
        diagram_write_svg(stream, &diagram);
    } else {
        diagram_write_wavedrom(stream, &diagram);
    }
    if (diagram.is_cut_short) {
        (void)fflush(stdout);
        (void)fprintf(stderr, "%s: %s\n", request->arguments->values[form], diagram.notes[0].text);
    }
    diagram_free(&diagram);
}

static bool write_drawing(const explain_request_t *request, explain_option_t option,
                          const account_t *account, sim_error_t *error)
{
    const char *path = request->arguments->values[option];
    output_file_t file;

    if (path == NULL) {
        return true;
    }
    if (!output_file_open(&file, path, error)) {
        return false;
    }
    if (option == EXPLAIN_HTML) {
        page_write(file.stream, account, request->level, request->rows.items, request->rows.count);
    } else {
        write_diagram(file.stream, request, option, account);
    }
    return output_file_commit(&file, error);
}

static bool conclude(const explain_request_t *request, const account_t *account, sim_error_t *error)
{
    if (account->result.outcome == RUN_ERROR) {
        *error = account->result.cause;
        return false;
    }
    if (!account->has_window) {
        return error_set(error, "%s: the run ends at %s, and has nothing in that window",
                         account->scenario->path,
                         meaning_of_time(account->result.simulated_ns).text);
    }
    if (account->result.outcome == RUN_FAILED) {
        printf("FAIL %s\n", account->result.cause.text);
    }
    return write_drawing(request, EXPLAIN_HTML, account, error) &&
           write_drawing(request, EXPLAIN_SVG, account, error) &&
           write_drawing(request, EXPLAIN_WAVEDROM, account, error);
}

static status_t explain_scenario(explain_request_t *request, const scenario_t *scenario)
{
    account_request_t *asked = &request->account;
    explain_text_t text;
    account_t account;
    sim_error_t error;

    if (!explain_request_fit(request, scenario, &error)) {
        return command_misused(&EXPLAIN_COMMAND, &error);
    }
    if (request->first_ccw != 0 && !account_find_ccws(scenario, asked, request->first_ccw,
                                                      request->last_ccw, &asked->window, &error)) {
        return command_failed(&error);
    }
    /* The drawings come last, and must not be lost to a reader who stops early. */
    if (asked->signal_count != 0) {
        (void)signal(SIGPIPE, SIG_IGN);
    }
    explain_text_start(&text, request->level, request->unfolded);
    asked->listener = explain_text_line;
    asked->context = &text;
    account_run(&account, scenario, asked);
    explain_text_finish(&text, &account);

    status_t status = account.result.outcome == RUN_PASSED ? STATUS_PASSED : STATUS_FAILED;
    if (!conclude(request, &account, &error)) {
        status = command_failed(&error);
    }
    account_free(&account);
    return status;
}

static status_t explain_file(explain_request_t *request)
{
    const char *path = request->arguments->operands[0];
    const run_options_t *options = &request->account.run;
    scenario_t scenario;
    sim_error_t error;

    if (sweep_count(&request->sweep) > 1) {
        return sweep_table_run(&request->sweep, path, options, &error);
    }
    if (!sweep_read_scenario(&request->sweep, 0, path, options->output_folder, &scenario, &error)) {
        return command_failed(&error);
    }

    const status_t status = explain_scenario(request, &scenario);
    scenario_free(&scenario);
    return status;
}

static status_t execute(const arguments_t *arguments)
{
    explain_request_t request;
    sim_error_t error;
    const status_t status = explain_request_read(&request, arguments, &error)
                                ? explain_file(&request)
                                : command_misused(&EXPLAIN_COMMAND, &error);

    explain_request_free(&request);
    return status;
}

const command_t EXPLAIN_COMMAND = {
    .name = "explain",
    .operands = "FILE.chan",
    .summary = "Tells in plain words what a run does and why, and draws it",
    .example = "chan360 explain examples/tape-round-trip.chan --level sequences --html tape.html\n",
    .options = EXPLAIN_OPTIONS,
    .option_count = EXPLAIN_OPTION_COUNT,
    .execute = execute,
};
