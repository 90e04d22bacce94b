# For the launchers and the build to source. It starts no process where JAVA_HOME will do.

# Sets java_home, java_version and java_major if the folder $2 holds the tool $1 of a Java newer than java_major.
try_java() {
  [ -x "$2/bin/$1" ] && [ -r "$2/release" ] || return 1
  while IFS='="' read -r key _ version _; do
    [ "$key" = JAVA_VERSION ] || continue
    [ "${version%%[!0-9]*}" -gt "$java_major" ] 2>/dev/null || return 1
    java_home=$2 java_version=$version java_major=${version%%[!0-9]*}
    return 0
  done <"$2/release"
  return 1
}

# Finds a Java 21 or later with the tool $1 (java or javac): in the folder $2, JAVA_HOME, PATH, or else the newest installed.
find_java() {
  java_home= java_major=20
  try_java "$1" "${2:-/nowhere}" && return 0
  try_java "$1" "${JAVA_HOME:-/nowhere}" && return 0
  on_path=$(readlink -f -- "$(command -v "$1")" 2>/dev/null) && try_java "$1" "${on_path%/bin/*}" && return 0
  for folder in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* /usr/local/*jdk* \
    "${HOME-}"/.sdkman/candidates/java/* "${HOME-}"/.jdks/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    try_java "$1" "$folder" || :
  done
  [ -n "$java_home" ] && return 0
  [ "$1" = javac ] && kind=JDK || kind=Java
  echo "Extenta needs a $kind of version 21 or later, and found none." >&2
  echo "Install one from https://adoptium.net or your system's packages, or set JAVA_HOME to its folder." >&2
  return 1
}

# On Linux, Java cannot open a path with an accent if the locale is unset, or names one that is not installed.
use_unicode_paths() {
  [ -d /System/Library ] && return 0
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C.[Uu]*) ;;
    C | POSIX) export LC_ALL=C.UTF-8 ;;
    *) [ "$(locale charmap 2>/dev/null)" != ANSI_X3.4-1968 ] || export LC_ALL=C.UTF-8 ;;
  esac
}
