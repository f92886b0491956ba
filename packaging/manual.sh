#!/usr/bin/env bash
# usage: manual.sh PROGRAM OUT.1
# Writes a program's manual page from its --help and that of each command, so that the two cannot disagree.
set -euo pipefail
export LC_ALL=C.UTF-8
program=$1
name=$(basename "$program")
# shellcheck source=packaging/completion.bash
source "$(dirname "$0")/completion.bash"

escape() {
    sed 's/\\/\\e/g; s/-/\\-/g; s/^[.'\'']/\\\&&/'
}

# Headings become bold, paragraphs are filled, and an indented term with its explanation becomes a tagged paragraph.
format_help() {
    escape | awk '
        function mode(next_mode) { if (literal) print ".fi\n.RE"; literal = 0; if (next_mode) print next_mode }
        /^$/ { mode(".PP"); next }
        /^Usage:/ { sub(/^Usage: */, ""); if ($0 != "") print "\\fB" $0 "\\fR"; next }
        /^[A-Z][A-Za-z ]*:$/ { mode(""); print "\\fI" $0 "\\fR"; terms = /Options|Commands/; next }
        terms && /^ {20,}/ { sub(/^ +/, ""); print; next }
        terms && /^ / { sub(/^ +/, ""); term = $0; sub(/  .*/, "", term); rest = substr($0, length(term) + 1)
                        sub(/^ +/, "", rest); print ".TP\n\\fB" term "\\fR"; if (rest != "") print rest; next }
        /^ / { if (!literal) print ".RS 2\n.nf"; literal = 1; print substr($0, 3); next }
        { mode(""); terms = 0; print }
        END { mode("") }'
}

describe_commands() {
    local command
    for command in $(_lutforge_commands "$("$program" "$@" --help)"); do
        echo ".SS \"$name ${*:+$* }$command\""
        "$program" "$@" "$command" --help | format_help
        describe_commands "$@" "$command"
    done
}

help=$("$program" --help)
{
    echo ".\\\" -*- coding: UTF-8 -*-"
    echo ".TH ${name^^} 1 \"\" \"$("$program" --version)\" \"User commands\""
    printf '.nh\n.ad l\n.SH NAME\n%s \\- ' "$name"
    grep -m 1 -E '^[A-Z][^:]*(\.|[a-z])$' <<<"$help" | sed 's/^./\l&/; s/\.$//' | escape
    echo ".SH DESCRIPTION"
    format_help <<<"$help"
    [[ -z $(_lutforge_commands "$help") ]] || echo ".SH COMMANDS"
    describe_commands
    echo ".SH SEE ALSO"
    echo "lutforge(1), lutforge\\-prog(1), lutforge\\-editor(1), and the manual in share/doc/lutforge."
} >"$2.part"
mv "$2.part" "$2"
