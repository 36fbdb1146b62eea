#include "cli/explain_text.h"

#include <stdio.h>

#include "cli/step_text.h"
#include "report/words.h"

enum {
    INDENT = 2, /* for each level of detail */
    PERCENT = 100,
};

static int indent_of(const story_line_t *line)
{
    level_t level = LEVEL_CCW;

    while (!story_line_is_at(line, level)) {
        level++;
    }
    return level == LEVEL_CCW ? 0 : INDENT;
}

static void print_line(void *context, const story_line_t *line)
{
    explain_text_t *text = context;

    if (line->voice.opens_ccw && text->has_printed && text->folder.level != LEVEL_CCW) {
        putchar('\n');
    }
    if (text->has_printed && line->time_ns == text->printed_ns && !line->voice.opens_ccw) {
        printf("%*s", TIME_COLUMN_WIDTH, "");
    } else {
        print_time_column(line->time_ns * WAVE_NS);
    }
    printf("%*s%s\n", indent_of(line), "", line->text);
    text->has_printed = true;
    text->printed_ns = line->time_ns;
}

static void print_fold(void *context, const fold_t *fold)
{
    const phrase_t contents = fold_contents(fold);

    (void)context;
    printf("%*s... the same %s%s until %s\n", TIME_COLUMN_WIDTH + INDENT, "",
           contents.text[0] != '\0' ? "for " : "steps again,",
           contents.text[0] != '\0' ? words("%s,", contents.text).text : "",
           meaning_of_time(fold->to_ns).text);
}

void explain_text_start(explain_text_t *text, level_t level, bool unfolded)
{
    *text = (explain_text_t){
        .folder = {.level = level, .shown = print_line, .folded = print_fold, .context = text},
        .unfolded = unfolded,
    };
}

void explain_text_line(void *context, const story_line_t *line)
{
    explain_text_t *text = context;

    if (!text->unfolded) {
        folder_add(&text->folder, line);
    } else if (story_line_is_at(line, text->folder.level)) {
        print_line(text, line);
    }
}

static void print_budget(const account_t *account)
{
    const budget_t *budget = &account->budget;
    const uint64_t total_ns = budget_total_ns(budget);

    printf("\nWhere the time of channel %X went, from %s to %s:\n", account->channel,
           meaning_of_time(account->window.from_ns).text,
           meaning_of_time(account->window.to_ns).text);
    for (activity_t activity = 0; activity < ACTIVITY_COUNT && total_ns != 0; activity++) {
        if (budget->ns[activity] != 0 || activity <= ACTIVITY_STORAGE) {
            print_time_column(budget->ns[activity] * WAVE_NS);
            printf("%5.1f%%  %s: %s\n", (double)budget->ns[activity] * PERCENT / (double)total_ns,
                   activity_name(activity), guide_activity_meaning(account->guide, activity));
        }
    }
    printf("It moved %s.\n", budget_rate(budget).text);
    if (budget->borrowed_ns != 0) {
        printf("%s\n", budget_interference(budget).text);
    }
    if (account_timer_note(account) != NULL) {
        printf("%s\n", account_timer_note(account));
    }
}

void explain_text_finish(explain_text_t *text, const account_t *account)
{
    folder_finish(&text->folder);
    if (account->result.outcome != RUN_ERROR && account->has_window) {
        print_budget(account);
    }
}
