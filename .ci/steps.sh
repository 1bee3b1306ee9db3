# Steps that .ci/run and .ci/release share.

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }

install_packages() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

# zig_tool NAME ARGUMENTS: writes a script that runs Zig with them, and prints its path. Zig is a
# Clang that has the headers of Windows and macOS.
zig_tool() {
  printf '#!/bin/sh\nexec "%s" -m ziglang %s "$@"\n' "$(command -v python)" "${*:2}" >"$1"
  chmod +x "$1"
  realpath "$1"
}

# build_with_zig DIRECTORY LEVEL TARGET SYSTEM PROCESSOR
build_with_zig() {
  mkdir -p "$1"
  build_selftest "$1" "$2" -DCMAKE_SYSTEM_NAME="$4" -DCMAKE_SYSTEM_PROCESSOR="$5" \
    -DCMAKE_CXX_COMPILER="$(zig_tool "$1/c++" c++ -target "$3")" \
    -DCMAKE_AR="$(zig_tool "$1/ar" ar)" -DCMAKE_RANLIB="$(zig_tool "$1/ranlib" ranlib)" \
    -DCMAKE_LINK_DEPENDS_USE_LINKER=OFF
}

# build_selftest DIRECTORY LEVEL [CMAKE OPTIONS]
build_selftest() {
  cmake -S . -B "$1" -G Ninja --log-level=WARNING -DROBCOV_PYTHON=OFF -DROBCOV_SELFTEST=ON \
    -DROBCOV_WERROR=ON -DROBCOV_LEVELS="$2" "${@:3}"
  cmake --build "$1"
}
