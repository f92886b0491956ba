# shellcheck shell=bash
# Completion for lutforge's programs. Commands and options come from --help, so this cannot fall behind them.

_lutforge_commands() {
    sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\) .*/\1/p' <<<"$1"
}

_lutforge() {
    local current=$2 previous=$3 command=("$1") help word words
    help=$("$1" --help 2>/dev/null)
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ $word ]] && _lutforge_commands "$help" | grep -qxF -- "$word"; then
            command+=("$word")
            help=$("${command[@]}" --help 2>/dev/null)
        fi
    done

    # An option whose values are listed as in "--mode kw|kwr".
    local choices=" $previous ([a-z0-9-]+(\|[a-z0-9-]+)+)"
    if [[ $previous == --chip || $previous == --to-chip || $previous == chips ]]; then
        words=$(lutforge chips 2>/dev/null | awk 'NR > 1 {print $1}')
    elif [[ $previous =~ ^--[a-z-]+$ && $help =~ $choices ]]; then
        words=${BASH_REMATCH[1]//|/ }
    elif [[ $current == -* ]]; then
        words=$(sed -n 's/^  \+\(-., \)\?\(--[a-z][a-z0-9-]*\).*/\2/p' <<<"$help" | sort -u)
    elif [[ $previous != -* ]]; then
        words=$(_lutforge_commands "$help")
    fi
    mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$current")
}

complete -o default -F _lutforge lutforge lutforge-prog lutforge-editor
