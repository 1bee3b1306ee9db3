# Steps that .ci/run and .ci/release share.

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }

install_packages() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

# build_selftest DIRECTORY LEVEL [CMAKE OPTIONS]
build_selftest() {
  cmake -S . -B "$1" -G Ninja --log-level=WARNING -DROBCOV_PYTHON=OFF -DROBCOV_SELFTEST=ON \
    -DROBCOV_WERROR=ON -DROBCOV_LEVELS="$2" "${@:3}"
  cmake --build "$1"
}
