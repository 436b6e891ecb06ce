#!/usr/bin/env bash
# Completes subcommands, flags and their values from the program's own help.
_jazzccg() {
  local current=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} help words=
  if ((COMP_CWORD == 1)); then
    words=$("$1" --help | sed -n '/^Subcommands:/,/^$/s/^  \([a-z]\+\)[ ,].*/\1/p')
  else
    help=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | grep '^  -')
    if [[ $current == -* ]]; then
      words=$(grep -oE '^  (-.,)?--[a-z0-9-]+' <<<"$help" | tr , ' ')
    elif [[ $before == --* ]]; then
      words=$(grep -F -- "  $before " <<<"$help" | sed -n 's/^[^{]*{\([^}]*\)}.*/\1/p' | tr , ' ')
    fi
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _jazzccg jazzccg
