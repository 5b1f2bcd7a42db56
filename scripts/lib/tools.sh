# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Each need_* function takes what is already
# installed first. New tools go to one cache folder, so a second run and a fresh clone are quick.

TOOLS="${COMMON_PURSE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/common-purse}"
WASM_TARGET=wasm32-unknown-unknown
CONDA_RUST=1.96.0
# One version everywhere, so that the published site is the one that the docs measure.
BINARYEN=121
PATH="$TOOLS/cargo/bin:$PATH:$HOME/.cargo/bin"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

# from_conda FOLDER PROGRAM PACKAGE...: makes $TOOLS/FOLDER/bin/PROGRAM exist, if it can.
from_conda() {
  local folder="$TOOLS/$1" program="$2"
  shift 2
  [ -x "$folder/bin/$program" ] && return
  has micromamba || return 1
  say "Installing $* from conda-forge"
  rm -rf "$folder"
  micromamba create --quiet --yes --prefix "$folder" --override-channels --channel conda-forge "$@" >&2
}

# from_cargo CRATE VERSION FLAG...: builds a tool, on the cores that other work leaves idle.
# Optimising it would take longer than all its runs. The tools share one folder, since they share many crates.
from_cargo() {
  say "Building $1 $2 (once)"
  nice cargo install --quiet --force --root "$TOOLS/cargo" --target-dir target/tools "$1" --version "$2" "${@:3}" --debug \
    --config profile.dev.debug=false --config profile.dev.debug-assertions=false \
    --config profile.dev.overflow-checks=false --config profile.dev.incremental=false >&2 ||
    fail "Cargo could not build $1 $2. Install it another way, on PATH."
  hash -r
}

# from_apt PACKAGE...: installs system packages, where that needs no password.
from_apt() {
  has apt-get || return 1
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || return 1
    as_root=(sudo "${as_root[@]}")
  fi
  say "Installing $* with apt"
  "${as_root[@]}" apt-get update -qq >&2 && "${as_root[@]}" apt-get install -qq -y "$@" >/dev/null
}

rust_has_wasm() {
  has rustc && [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET" ]
}

# Sets WASM_RUST, which goes before PATH where the installed Rust cannot build for WebAssembly.
need_rust() {
  has cc || from_apt build-essential || fail "Rust needs a C linker. Install your system's build tools."
  WASM_RUST=
  rust_has_wasm && return
  if [ ! -x "$TOOLS/rust/bin/cargo" ] && has rustup; then
    say "Adding Rust's WebAssembly target"
    rustup target add "$WASM_TARGET" >/dev/null 2>&1 && rust_has_wasm && return
  fi
  from_conda rust cargo "rust=$CONDA_RUST" "rust-std-$WASM_TARGET=$CONDA_RUST" ||
    fail "Install Rust 1.95 or later with rustup, then run: rustup target add $WASM_TARGET"
  WASM_RUST="$TOOLS/rust/bin:"
  has cargo || PATH="$WASM_RUST$PATH"
}

# with_wasm_rust COMMAND...
with_wasm_rust() { PATH="$WASM_RUST$PATH" "$@"; }

# conda-forge comes before Cargo here, since it takes seconds and Cargo takes minutes.
need_trunk() {
  local version=0.21.14
  export TRUNK_SKIP_VERSION_CHECK=true
  has trunk && printf 'trunk %s\n' "$version" "$(trunk --version | cut -d' ' -f2)" | sort -CV && return
  if from_conda trunk trunk "trunk=$version"; then
    PATH="$TOOLS/trunk/bin:$PATH"
  else
    from_cargo trunk "$version" --locked
  fi
}

wasm_bindgen_version() { awk -F'"' '/^name = "wasm-bindgen"$/ { getline; print $2 }' Cargo.lock; }

# The program's version must equal the library's in Cargo.lock.
has_wasm_bindgen() { has wasm-bindgen && [ "$(wasm-bindgen --version)" = "wasm-bindgen $(wasm_bindgen_version)" ]; }

# It runs after every edit, so the two crates that do most of its work are lightly optimised.
need_wasm_bindgen() {
  has_wasm_bindgen || from_cargo wasm-bindgen-cli "$(wasm_bindgen_version)" --bin wasm-bindgen --no-default-features \
    --config profile.dev.package.walrus.opt-level=1 --config profile.dev.package.wasmparser.opt-level=1
}

need_wasm_split() {
  local version=0.2.4
  [ -x "$TOOLS/cargo/bin/wasm-split-cli" ] && grep -q "wasm_split_cli_support $version" "$TOOLS/cargo/.crates.toml" && return
  from_cargo wasm_split_cli_support "$version" --features build-binary
}

# Versions differ in how they format.
need_leptosfmt() {
  local version=0.1.33
  has leptosfmt && [ "$(leptosfmt --version)" = "leptosfmt $version" ] && return
  from_cargo leptosfmt "$version" --locked
}

# Optional: without it the site is only larger. Older versions damage wasm-bindgen's output.
find_wasm_opt() {
  has wasm-opt && [ "$(wasm-opt --version | awk '{ print $3 + 0 }')" -ge 117 ] && return
  from_conda binaryen wasm-opt "binaryen=$BINARYEN" || download_binaryen || return 1
  PATH="$TOOLS/binaryen/bin:$PATH"
}

# For machines without micromamba, such as GitHub's.
download_binaryen() {
  [ "$(uname -sm)" = "Linux x86_64" ] && has curl || return 1
  say "Downloading Binaryen $BINARYEN"
  mkdir -p "$TOOLS/binaryen"
  curl --fail --silent --show-error --location \
    "https://github.com/WebAssembly/binaryen/releases/download/version_$BINARYEN/binaryen-version_$BINARYEN-x86_64-linux.tar.gz" |
    tar -xz --strip-components=1 -C "$TOOLS/binaryen"
}

need_node() {
  if ! has npm || ! has node || [ "$(node -p 'parseInt(process.versions.node)')" -lt 20 ]; then
    from_conda node npm 'nodejs>=20' || fail "Install Node.js 20 or later, with npm."
    PATH="$TOOLS/node/bin:$PATH"
  fi
}

need_npm_packages() {
  need_node
  if ! cmp -s package-lock.json node_modules/.installed-lock; then
    say "Installing the npm packages"
    npm ci --no-audit --no-fund --loglevel=error >&2
    cp package-lock.json node_modules/.installed-lock
  fi
}

find_chromium() {
  local name
  for name in chromium chromium-browser google-chrome google-chrome-stable \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    CHROMIUM="$(command -v "$name")" && return
  done
  return 1
}

# Exports CHROMIUM, the browser that the tests drive.
need_chromium() {
  [ -n "${CHROMIUM:-}" ] || find_chromium || { from_apt chromium fonts-liberation && find_chromium; } ||
    fail "Install Chromium or Chrome, or set CHROMIUM to its path."
  export CHROMIUM
}

# As need_chromium, but prefers the build without windows, in which the tests take half the processor time.
need_headless_chromium() {
  if [ -z "${CHROMIUM:-}" ] && { has chromium-headless-shell || from_apt chromium-headless-shell fonts-liberation; }; then
    CHROMIUM="$(command -v chromium-headless-shell)"
  fi
  need_chromium
}

# Exports FIREFOX, if there is one or it can be installed.
find_firefox() {
  local name
  for name in "${FIREFOX:-}" firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox; do
    name="$(command -v "$name")" && export FIREFOX="$name" && return
  done
  from_apt firefox-esr && FIREFOX="$(command -v firefox-esr)" && export FIREFOX
}

# Exports WEBKIT_DRIVER, if Safari's engine is there or can be installed. It needs a display, which Xvfb gives.
find_webkit() {
  { has WebKitWebDriver && has xvfb-run; } || from_apt --no-install-recommends webkit2gtk-driver xvfb xauth || return 1
  WEBKIT_DRIVER="$(command -v WebKitWebDriver)" && export WEBKIT_DRIVER
}

need_zip() {
  { has zip && has unzip; } || from_apt zip unzip || fail "Install zip and unzip."
}

# Optional, since only conda-forge has it.
find_actionlint() {
  has actionlint && return
  from_conda actionlint actionlint actionlint && PATH="$PATH:$TOOLS/actionlint/bin"
}

need_shellcheck() {
  has shellcheck && return
  if from_conda shellcheck shellcheck shellcheck; then
    PATH="$PATH:$TOOLS/shellcheck/bin"
  else
    from_apt shellcheck || fail "Install ShellCheck."
  fi
}

need_python() {
  export PYTHON=python3
  python3 -c 'import ensurepip, sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null && return
  from_conda python python python=3.12 || fail "Install Python 3.10 or later, with its venv module."
  PYTHON="$TOOLS/python/bin/python"
}

# need_python_packages FOLDER PACKAGE...: makes $TOOLS/FOLDER an environment that holds them.
need_python_packages() {
  local folder="$TOOLS/$1"
  shift
  [ "$(cat "$folder/installed" 2>/dev/null)" = "$*" ] && return
  need_python
  say "Installing $* with pip"
  "$PYTHON" -m venv --clear "$folder"
  "$folder/bin/python" -m pip install --quiet --disable-pip-version-check "$@" >&2
  echo "$*" >"$folder/installed"
}
