/* An account as the page's scripts read it. page/data.js has the types. */
#ifndef SIM_REPORT_PAGE_DATA_H
#define SIM_REPORT_PAGE_DATA_H

#include "report/account.h"
#include "report/page_json.h"

/* Writes members of an object that the caller has begun. */
void page_data_write(page_json_t *json, const account_t *account);

#endif
