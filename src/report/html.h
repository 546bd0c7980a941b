// One self-contained HTML page. Everything that comes from a user goes through html_text.
#pragma once

#include "base/text.h"
#include "store/value.h"

// A failed allocation is remembered, and reported by page_finish.
typedef struct Page {
    Work *work;
    Text text;
} Page;

#define html_raw(page, ...) text_add((page)->work, &(page)->text, __VA_ARGS__)

void html_text(Page *page, const char *text);

// <tag>text</tag>. The tag may have attributes.
void html_element(Page *page, const char *tag, const char *format, ...) __attribute__((format(printf, 3, 4)));

// Without its empty columns, and cut after `most_rows`. One too wide for paper is set in parts, which repeat the
// columns that name the row. `units` may be NULL.
void html_table(Page *page, const Grid *whole, const char *const *units, int most_rows);

void page_start(Page *page, const char *title);
Status page_finish(Page *page, const char **html);
