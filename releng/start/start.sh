# Starts Swarf on Linux and macOS, for the checkout's ./swarf and for the archives' alike.
# They set $start to this folder, $product to the one that holds plugins, and $java.

fail() {
  echo "swarf: $*" >&2
  exit 2
}

has_java_17() {
  local version
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ]
}

has_display() {
  [ "$(uname)" != Linux ] || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]
}

has_library() {
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -F "$1" >/dev/null
}

# Installs packages, given by their names on Debian and then on Fedora, or prints how to.
install_packages() {
  local command
  if command -v apt-get >/dev/null; then
    command="apt-get update -qq && apt-get install -y -qq $1"
  elif command -v dnf >/dev/null; then
    command="dnf install -y $2"
  else
    fail "Please install these packages, or your system's equivalents, and try again: $1"
  fi
  echo "swarf: installing $1" >&2
  if [ "$(id -u)" = 0 ]; then
    DEBIAN_FRONTEND=noninteractive sh -c "$command" >&2 && return
  elif sudo -n true 2>/dev/null; then
    sudo -n sh -c "$command" >&2 && return
  fi
  fail "Some system packages are missing. Run this, and try again: sudo sh -c '$command'"
}

need_gtk() {
  [ "$(uname)" != Linux ] || has_library libgtk-3.so.0 ||
    install_packages "libgtk-3-0 fonts-dejavu-core" "gtk3 dejavu-sans-mono-fonts"
}

command_line() {
  local argument long= options=("@$start/command-line.options")
  for argument in "$@"; do
    [ ! -f "$argument" ] || [ ! -r "$argument" ] || [ $(($(wc -c <"$argument"))) -lt 10000000 ] || long=yes
  done
  # On two cores the optimising compiler takes more from material removal than it gives elsewhere,
  # unless the program is long.
  [ "$1" != simulate ] || [ -n "$long" ] || options+=(-XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput
    "-XX:CompilerDirectivesFile=$start/simulate-compiler.json")
  exec "$java" "${options[@]}" "-XX:SharedArchiveFile=$product/cli/classes.jsa" \
    -cp "$product/cli/*" org.swarf.cli.Main "$@"
}

window() {
  local options=("@$start/window.options" "-Dswarf.product=$product")
  need_gtk
  [ "$start" = "$product/start" ] || options+=("-Dswarf.home=$checkout")
  [ "$(uname)" != Darwin ] ||
    options+=(-XstartOnFirstThread -Xdock:name=Swarf -Dorg.eclipse.swt.internal.carbon.smallFonts)
  [ ! -f "$product/swarf.icns" ] || options+=("-Xdock:icon=$product/swarf.icns")
  NO_AT_BRIDGE=${NO_AT_BRIDGE:-1} exec "$java" "${options[@]}" \
    -cp "$product/cli/*" org.swarf.launcher.Launcher "$@"
}

# Java reads file names in the locale's encoding, and the C locale has no accents.
allow_accents() {
  if [ "$(uname)" = Linux ] && [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
    export LC_ALL=C.UTF-8
  fi
}

# Runs a command, or else opens the window.
start_swarf() {
  local command
  [[ $product != *:* && $product/ != *'!/'* ]] ||
    fail "Java cannot run from a path that holds a colon, or a name that ends in '!': $product"
  while IFS= read -r command; do
    [ "$command" = "${1:-}" ] && break
  done <"$start/commands.txt" || true
  [ -z "$command" ] || command_line "$@"
  has_display && window "$@"
  [ $# -gt 0 ] || fail "There is no display, so the window cannot open. For the commands, see swarf --help."
  echo "swarf: There is no display, so the window cannot open. Simulating instead." >&2
  command_line no-display "$@"
}
