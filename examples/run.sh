#!/bin/sh
# Builds spandb, sweeps the sag, prestress and thickness of the Kikko Bridge, and writes the report.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/setup.sh
. "$root/scripts/setup.sh"
install_build_packages sqlite3
build_target spandb
PATH=$build:$PATH

mkdir -p "$build/kikko"
cd "$build/kikko"
rm -f kikko.db
spandb new kikko.db --example kikko
spandb sweep kikko.db kikko --name as_built
spandb sweep kikko.db kikko --name sag_study sag=1.5:4:0.05 prestress=150tf:350tf:5tf thickness=0.16:0.26:0.01
spandb run kikko.db

best="SELECT * FROM sag_study WHERE ok ORDER BY cost, case_id LIMIT 1"
columns="sag, prestress, thickness, tension_max, slope, cost, governing_check, utilisation"
echo
spandb query kikko.db "SELECT 'cheapest passing' AS design, $columns FROM ($best)
                       UNION ALL SELECT 'as built', $columns FROM as_built"
echo
sqlite3 kikko.db "SELECT printf('The best sag is %g m, at %.1f %% of the cost as built (unit prices are assumed).',
                                best.sag, 100 * best.cost / as_built.cost) FROM ($best) AS best, as_built"
echo "The database is $PWD/kikko.db"
spandb report kikko.db sag_study --pareto cost,slope -o "$PWD/sag_study.html"
