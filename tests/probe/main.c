#include "cli/cli.h"
#include "support/probe.h"

int main(int count, char **arguments) {
    return cli_main(kinds_with_probe(), count, arguments);
}
