#include "base/version.h"

#include <stdio.h>

int main(void) {
    printf("spandb %s\n", spandb_version);
    return 0;
}
