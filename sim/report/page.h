/* One HTML file in which a reader steps through a run. It needs nothing else. */
#ifndef SIM_REPORT_PAGE_H
#define SIM_REPORT_PAGE_H

#include <stdio.h>

#include "report/account.h"

/* Whether the page needs this signal in the account's trace. */
bool page_shows(const chan360_channel_kind_t *kind, const chan360_signal_t *signal);

/* The narration opens at this level. If any rows are given, the timing diagram opens with those. */
void page_write(FILE *stream, const account_t *account, level_t level,
                const chan360_signal_t *const *rows, size_t row_count);

#endif
