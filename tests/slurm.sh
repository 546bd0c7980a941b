#!/bin/sh
# Runs `spandb submit` against a real Slurm of one node, started here on loopback and stopped at the end. One task is
# cancelled and submitted again, and the merged results must equal a local run's, bit for bit. Needs root.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/setup.sh
. "$root/scripts/setup.sh"
[ "$(id -u)" -eq 0 ] || { echo "slurmd must be started as root" >&2 && exit 2; }
install_build_packages munge slurmctld slurmd slurm-client iproute2 util-linux
build_target spandb
PATH=$build:$PATH

# In a network namespace of their own, the daemons have no interface but loopback to listen on.
if [ "${1-}" != --inside ]; then
    exec unshare --net sh "$0" --inside
fi
ip link set lo up
# With no address but 127.0.0.1, the C library refuses to look up even that one for Slurm.
ip address add 127.0.0.2/8 dev lo

scratch=$(mktemp -d)
daemons=
stop() {
    scancel --user=root 2>/dev/null || true
    # shellcheck disable=SC2086 # one word a process
    [ -z "$daemons" ] || kill $daemons
    wait
    rm -rf "$scratch"
}
trap stop EXIT
cd "$scratch"
chmod 755 .
mkdir state spool
export SLURM_CONF="$scratch/slurm.conf"
cat >slurm.conf <<CONF
ClusterName=spandb
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$scratch/munge.socket
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=node NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=node Default=YES State=UP
CONF

# await WHAT COMMAND...: tries for two minutes.
await() {
    what=$1
    shift
    for _ in $(seq 1200); do
        if "$@" >/dev/null 2>&1; then return 0; fi
        sleep 0.1
    done
    echo "gave up waiting for $what" >&2
    tail -n 20 ./*.log >&2
    return 1
}
node_is_idle() { [ "$(sinfo --noheader --format=%t)" = idle ]; }
queue_is_empty() { [ -z "$(squeue --noheader)" ]; }
task_has_begun() { [ "$(sqlite3 -readonly study-shards/shard-0002.db 'SELECT done FROM studies')" -gt 0 ]; }
unsolved() { sqlite3 cluster.db 'SELECT unsolved FROM studies'; }

mungekey --create --keyfile="$scratch/munge.key"
munged --foreground --force --key-file="$scratch/munge.key" --socket="$scratch/munge.socket" \
    --pid-file="$scratch/munged.pid" --seed-file="$scratch/munged.seed" 2>munged.log &
daemons=$!
await munged test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
daemons="$! $daemons"
slurmd -D -N node >slurmd.log 2>&1 &
daemons="$! $daemons"
await "the node" node_is_idle

for database in local.db cluster.db; do
    spandb new "$database" --example kikko
    spandb sweep "$database" kikko --name study sag=-0.5:4:0.01 prestress=150tf:350tf:2tf thickness=0.16:0.26:0.01
done
spandb run local.db || [ $? -eq 1 ] # the negative sags fail

jobs=$(spandb submit cluster.db study --shards 3)
await "task 2" task_has_begun
scancel "${jobs% *}_2"
await "the first round" queue_is_empty
echo "after the cancelled task, $(unsolved) cases are unsolved"
[ "$(unsolved)" -gt 0 ]
spandb submit cluster.db study
await "the second round" queue_is_empty
[ "$(unsolved)" -eq 0 ]

# CSV has every digit. The last column is the time of solving.
for database in local cluster; do
    spandb query "$database.db" "SELECT * FROM study ORDER BY case_id" --format csv | sed 's/,[^,]*$//' >"$database.csv"
done
cmp local.csv cluster.csv
echo "Slurm gave the same $(($(wc -l <cluster.csv) - 1)) cases as a local run, bit for bit."
