#include "store/embedded.h"

#include "base/text.h"

Status embedded_find(Work *work, const EmbeddedFile *files, const char *what, const char *name,
                     const EmbeddedFile **file) {
    Suggestion suggestion = {.typed = name};
    for (*file = files; (*file)->name; ++*file) {
        if (name_equal((*file)->name, name))
            return STATUS_OK;
        suggestion_offer(&suggestion, (*file)->name);
    }
    return FAIL(work, STATUS_INVALID, "there is no %s '%s'%s", what, name,
                suggestion.best ? suggestion_text(&suggestion) : "; `spandb describe` lists them");
}
