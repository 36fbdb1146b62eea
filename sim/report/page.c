#include "report/page.h"
bool page_shows(const chan360_channel_kind_t *kind, const chan360_signal_t *signal)
{
    (void)kind;
    (void)signal;
    return false;
}
void page_write(FILE *stream, const account_t *account, level_t level,
                const chan360_signal_t *const *rows, size_t row_count)
{
    (void)stream;
    (void)account;
    (void)level;
    (void)rows;
    (void)row_count;
}
