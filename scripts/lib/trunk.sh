# shellcheck shell=bash
# What scripts/build and scripts/serve share: their flags, and the tools that Trunk needs.

# run_trunk SUBCOMMAND FLAG...: of --dev and --release, the last one counts.
run_trunk() {
  local subcommand="$1" release pabulib=
  shift
  while [ $# -gt 0 ]; do
    case "$1" in
      --dev) release=false ;;
      --release) release=true ;;
      --elections)
        [ -d "${2:-}" ] || usage "$subcommand"
        COMMON_PURSE_ELECTIONS="$(cd "$2" && pwd)"
        export COMMON_PURSE_ELECTIONS
        shift
        ;;
      --pabulib)
        pabulib=fetch
        if [[ -n "${2:-}" && "$2" != --* ]]; then
          [ -d "$2" ] || usage "$subcommand"
          pabulib="$(cd "$2" && pwd)"
          shift
        fi
        ;;
      --url)
        [ $# -gt 1 ] || usage "$subcommand"
        export COMMON_PURSE_URL="$2"
        shift
        ;;
      *) usage "$subcommand" ;;
    esac
    shift
  done

  cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
  source scripts/lib/tools.sh
  source scripts/lib/pabulib.sh
  case "$pabulib" in
    fetch) need_whole_pabulib ;;
    "") [ "$subcommand" = build ] || [ -n "${COMMON_PURSE_ELECTIONS:-}${COMMON_PURSE_PABULIB:-}" ] || find_towns || true ;;
    *) use_pabulib "$pabulib" ;;
  esac
  need_rust
  need_node
  need_trunk
  if "$release"; then
    need_wasm_bindgen
    need_wasm_split
    find_wasm_opt || true
  elif ! has_wasm_bindgen; then
    # A pipe runs both at once, and Ctrl-C ends both.
    need_wasm_bindgen | compile_ahead
  fi
  PATH="$WASM_RUST$PATH" exec trunk "$subcommand" --release="$release"
}

# Does what Trunk is about to ask of Cargo, while a tool is still being built. Trunk reports any error.
compile_ahead() {
  local program
  node scripts/lib/remap-paths.js
  for program in app engine workbooks finder; do
    with_wasm_rust cargo build --locked --target "$WASM_TARGET" --profile web-dev --no-default-features --features web --bin "$program" || break
  done
}

usage() {
  echo "usage: scripts/$1 [--dev | --release] [--elections DIR] [--pabulib [DIR]] [--url ADDRESS]" >&2
  exit 2
}
