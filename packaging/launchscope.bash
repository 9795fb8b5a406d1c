# Bash completion. Commands, options and their values are read from the program's own help.
# shellcheck shell=bash

_launchscope() {
    local program=$1 word=$2 previous=$3 help commands choices command=()
    program=${program/#\~/$HOME}
    commands=$("$program" --lang en --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]\{1,\}\) .*/\1/p')
    if ((COMP_CWORD > 1)) && grep -qxF -- "${COMP_WORDS[1]}" <<<"$commands"; then
        command=("${COMP_WORDS[1]}")
    fi
    help=$("$program" "${command[@]}" --lang en --help)

    if [[ $previous == --android ]]; then
        choices=$("$program" --lang en --help | grep -e '^  --android' | grep -oE '[0-9]+')
    elif [[ $previous == -* ]] && grep -qE -- "[ ,]${previous}(,[-a-z]+)? [^ ]" <<<"$help"; then
        choices=$(grep -oE -- "$previous [a-z0-9-]+(\|[a-z0-9-]+)+" <<<"$help" | cut -d' ' -f2 | tr '|' ' ')
    elif [[ $word == -* ]]; then
        choices=$(grep -e '^  -' <<<"$help" | grep -oE -- '--[a-z-]+')
    elif [[ ${command[*]} != list && ${command[*]} != log ]]; then
        choices=$("$program" list | cut -d' ' -f1)
        ((COMP_CWORD > 1)) || choices+=" $commands"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

# Where nothing above fits, file names do.
complete -o default -F _launchscope launchscope
