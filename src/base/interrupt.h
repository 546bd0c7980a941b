// Ctrl-C and its like, turned into a flag that long loops look at.
#pragma once

#include "base/work.h"

void interrupt_catch(void);
bool interrupt_seen(void);

// STATUS_INTERRUPTED once a signal has come.
Status interrupt_check(Work *work);
