# shellcheck shell=bash
# Bash completion for spandb. The commands and options come from its own help, and the names from the database.

_spandb_names() { # PROGRAM DATABASE SELECT
    [[ -f $2 ]] && "$1" query "$2" "$3" --format csv 2>/dev/null | tail -n +2 | tr -d '"'
}

_spandb_listed() { # PROGRAM HEADING: the first column under that heading of `spandb describe`
    "$1" describe | sed -n "/^$2/,/^\$/p" | awk 'NR > 3 && NF {print $1}'
}

_spandb() {
    local program=$1 current=$2 previous=$3 command=${COMP_WORDS[1]} database=${COMP_WORDS[2]-} words='' word
    if ((COMP_CWORD == 1)); then
        words=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p' && printf -- '--help\n--version\n')
    elif [[ $current == -* ]]; then
        words=$("$program" "$command" --help 2>/dev/null | sed -n '/^Options:/,$s/^  \(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p')
    elif [[ $previous == --example || $previous == --source ]]; then
        words=$(_spandb_listed "$program" Example)
    elif [[ $previous == --format ]]; then
        words=$'table\ncsv\njson\nmarkdown'
    elif [[ $previous == --keep ]]; then
        words=$'summary\nfull'
    elif ((COMP_CWORD == 3)); then
        case $command in
        sweep | optimize | describe) words=$(_spandb_names "$program" "$database" 'SELECT name FROM models') ;;
        run | status | report | split | submit | drop) words=$(_spandb_names "$program" "$database" 'SELECT name FROM studies') ;;
        query) words=$(_spandb_listed "$program" Queries) ;;
        record) words=$'list\nspectrum\nadjust\ngenerate' ;;
        esac
    elif [[ ($command == sweep || $command == optimize) && $previous != -* && $previous != = ]]; then
        words=$("$program" describe "$database" "${COMP_WORDS[3]}" 2>/dev/null | sed -n '/^Parameters/,/^$/p' | awk 'NR > 3 && NF {print $1}')
    fi
    # Not compgen -W, which would run a name such as $(...) from a stranger's file.
    COMPREPLY=()
    while IFS= read -r word; do
        [[ -n $word && $word == "$current"* ]] && COMPREPLY+=("$(printf %q "$word")")
    done <<<"$words"
    return 0
}

complete -o default -F _spandb spandb
