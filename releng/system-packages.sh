# For scripts to source: installs Debian packages where the user may, and else names them.

# Each argument is PACKAGE:TEST, where TEST is a command that the package brings, or a library's file name.
need_packages() {
  missing=
  for need; do
    command -v "${need#*:}" >/dev/null || PATH=$PATH:/sbin ldconfig -p 2>/dev/null | grep -F "${need#*:}" >/dev/null ||
      [ -e "${need#*:}" ] || missing="$missing ${need%%:*}"
  done
  [ -n "$missing" ] || return 0
  as_root=
  [ "$(id -u)" = 0 ] || as_root="sudo -n"
  if command -v apt-get >/dev/null && $as_root true 2>/dev/null; then
    echo "Installing$missing" >&2
    apt="$as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300"
    $apt update >&2 || :
    $apt install -y --no-install-recommends $missing >/dev/null && return 0
  fi
  echo "These system packages are missing, by their Debian names:$missing" >&2
  echo "Install them, for example with: sudo apt-get install$missing" >&2
  return 1
}

# What the build and a window need on Linux. Sets with_display to a prefix for commands that open windows.
need_display() {
  with_display=
  [ "$(uname)" = Linux ] || return 0
  set -- libgtk-3-0:libgtk-3.so.0
  [ -d /usr/share/fonts ] || set -- "$@" fonts-dejavu-core:/usr/share/fonts/truetype/dejavu
  if [ -z "${DISPLAY-}${WAYLAND_DISPLAY-}" ]; then
    set -- "$@" xvfb:xvfb-run xauth:xauth fonts-dejavu-core:/usr/share/fonts/truetype/dejavu
    with_display=on_virtual_display
  fi
  need_packages "$@"
}

on_virtual_display() {
  xvfb-run -a -s '-screen 0 1600x1000x24' "$@"
}
