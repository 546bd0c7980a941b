#include "cli/cli.h"
#include "kinds/kinds.h"

int main(int count, char **arguments) {
    return cli_main(all_kinds(), count, arguments);
}
