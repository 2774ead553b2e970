# Sourced by the launchers: finds Java and chooses its options.
#   FIREBREAK_HEAP          the largest heap, such as 8g (default: three quarters of the memory)
#   FIREBREAK_JAVA_OPTIONS  further options for the JVM

fail() {
  echo "firebreak: $1" >&2
  exit "${2:-1}"
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "Java was not found; install JDK 17 or later, or set JAVA_HOME"

# Java reads arguments and file names in the locale's encoding. The C locale has only ASCII, and Java falls back to it if any
# part of the locale is not installed, which 'locale' then complains of.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
  *) case $(locale charmap 2>&1) in *locale:* | ANSI_X3.4*) export LC_ALL=C.UTF-8 ;; esac ;;
esac

# The JVM's own warnings would land on standard output, in the middle of the JSON.
options="-XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr"
# The hot methods are called seldom and loop for long, so they should not wait for many calls to be compiled.
options="$options -XX:Tier3MinInvocationThreshold=2 -XX:Tier4MinInvocationThreshold=4"
if [ -n "${FIREBREAK_HEAP:-}" ]; then
  expr "$FIREBREAK_HEAP" : '[1-9][0-9]*[mMgG]$' >/dev/null || fail "FIREBREAK_HEAP must be a size such as 512m or 8g" 2
  options="$options -Xmx$FIREBREAK_HEAP"
else
  options="$options -XX:MaxRAMPercentage=75"
fi
[ ! -d /sys/kernel/mm/transparent_hugepage ] || options="$options -XX:+UseTransparentHugePages"
[ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || options="$options -Dfirebreak.terminal=true"

# The data are a few large arrays. They go straight to the old space, which is then nearly the whole heap, and are not copied.
collector="-XX:+UseSerialGC -Xmn16m -XX:PretenureSizeThreshold=256k"

run_java() {
  # Java refuses two collectors, so the user's own replaces ours.
  for option in ${FIREBREAK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}; do
    case $option in *-XX:+Use*GC | *-XX:+Use*GC[\"\']) collector= ;; esac
  done
  # shellcheck disable=SC2086 # the options are separate words
  exec "$java" $collector $options ${FIREBREAK_JAVA_OPTIONS:-} "$@"
}
