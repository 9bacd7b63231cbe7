# Commands and options come from the program's own help, so they cannot go out of date.
_nearscan() {
    local word=${COMP_WORDS[COMP_CWORD]} choices=
    if ((COMP_CWORD == 1)); then
        choices=$("$1" --help | sed -n 's/^  \([a-z]*\).*/\1/p')
    elif [[ $word == -* ]]; then
        choices=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -o -- '--[a-z-]*')
    elif ((COMP_CWORD == 2)) && [[ ${COMP_WORDS[1]} == dipoles ]]; then
        choices='fit field couple'
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _nearscan nearscan
