# shellcheck shell=bash
# need TEST PACKAGE...: if the shell command TEST fails, installs the Debian packages, or says what to install.
need() {
    local test=$1 sudo=()
    shift
    if eval "$test" >/dev/null 2>&1; then return; fi
    [ "$(id -u)" = 0 ] || sudo=(sudo)
    if command -v apt-get >/dev/null; then
        echo "Installing $*" >&2
        "${sudo[@]}" apt-get update -qq >&2 &&
            "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >&2 && return
    fi
    echo "Please install these, or your system's equivalents: $*" >&2
    exit 1
}

need_build_tools() {
    # shellcheck disable=SC2016
    need 'command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac"' default-jdk
    need 'command -v mvn' maven
}
