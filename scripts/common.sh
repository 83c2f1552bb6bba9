# shellcheck shell=bash
# Shared by the scripts beside it. All that it prints goes to standard error.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")

# install_packages SECTION...: installs what is missing from those sections of packages.txt.
install_packages() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed; scripts/packages.txt lists what is needed." >&2
        return
    fi
    while read -r package; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -x installed >/dev/null || missing+=("$package")
    done < <(awk -v wanted=" $* " '/^\[/ { on = index(wanted, " " substr($1, 2, length($1) - 2) " "); next }
                                   on && /^[a-z]/ { print $1 }' "$root/scripts/packages.txt")
    ((${#missing[@]} > 0)) || return 0
    echo "Installing: ${missing[*]}" >&2
    if ((EUID != 0)); then
        command -v sudo >/dev/null || { echo "There is no sudo here; install those packages as root." >&2 && return 1; }
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq >&2 || echo "Some package lists could not be updated; going on." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# configure FOLDER [OPTION...]: a folder that plain CMake made keeps its generator.
configure() {
    local folder=$root/$1 fresh=()
    shift
    if [[ ! -f $folder/CMakeCache.txt ]]; then
        fresh=(-G Ninja)
        ! command -v ccache >/dev/null || fresh+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
    elif (($# == 0)) && [[ -f $folder/build.ninja || -f $folder/Makefile ]]; then
        return
    fi
    cmake -S "$root" -B "$folder" --log-level=WARNING "${fresh[@]}" "$@" >&2
}

# build FOLDER [TARGET]
build() {
    CCACHE_BASEDIR=$root cmake --build "$root/$1" --parallel "$(nproc)" --target "${2:-all}" >&2
}

# Leaves the program at build/bspwalk.
build_program() {
    install_packages run
    if [[ -f $root/build/CMakeCache.txt ]]; then configure build; else configure build -DBSPWALK_TESTS=OFF; fi
    build build bspwalk
}

# start_display WIDTHxHEIGHT: exports the DISPLAY of a new X server. It sets the script's exit trap, which stops the
# server and removes the new folder $scratch.
start_display() {
    scratch=$(mktemp -d)
    Xvfb -displayfd 3 -noreset -nolisten tcp -screen 0 "$1x24" 3>"$scratch/display" &>"$scratch/server.log" &
    server=$!
    trap 'kill "$server" 2>/dev/null || true; rm -rf "$scratch"' EXIT
    while [[ ! -s $scratch/display ]]; do
        kill -0 "$server" 2>/dev/null || { cat "$scratch/server.log" >&2 && return 1; }
        sleep 0.1
    done
    DISPLAY=:$(<"$scratch/display")
    export DISPLAY
    unset WAYLAND_DISPLAY XDG_SESSION_TYPE
}

# use_conda_package FOLDER PACKAGE: installs a program that Debian lacks in that folder, unless it is there already.
use_conda_package() {
    [[ ! -d $root/$1/bin ]] || return 0
    command -v micromamba >/dev/null || { echo "This needs $2. Install micromamba, which will then fetch it." >&2 && return 1; }
    echo "Installing $2 in $1" >&2
    micromamba create --quiet --yes --prefix "$root/$1" --channel conda-forge "$2" >&2
}

# Puts emcc on PATH, from conda-forge unless version 4 or later is there already. Debian 12's is too old for this code.
use_emscripten() {
    if [[ ! -d $root/build-web/emscripten ]] && command -v emcc >/dev/null && (($(emcc -dumpversion | cut -d . -f 1) >= 4)); then
        return
    fi
    use_conda_package build-web/emscripten emscripten=4.0.9
    PATH=$root/build-web/emscripten/bin:$PATH
}

# A Node from elsewhere brings its own npm, with which Debian's conflicts.
install_node() { command -v npm >/dev/null || install_packages node; }

# Those of package.json, which only the checks use.
install_node_tools() {
    install_node
    [[ $root/node_modules/.package-lock.json -nt $root/package-lock.json ]] || (cd "$root" && npm ci --silent --no-audit --no-fund) >&2
}
