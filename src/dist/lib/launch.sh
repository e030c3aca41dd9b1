# shellcheck shell=sh
# What the Unix launchers of the archive and of the checkout share.

# Usage: launch LIB JAR EXAMPLES CACHE [ARGUMENT...]
launch() {
  options=$1/jvm.options own_java=$1/runtime/bin/java jar=$2 examples=$3 cache=$4
  shift 4
  find_java
  allow_any_file_name
  given="${WARPFRONT_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  choose_collector
  choose_heap
  choose_pages
  choose_thresholds
  share_classes
  terminal=false
  if [ -t 2 ]; then terminal=true; fi
  set -f
  # shellcheck disable=SC2086 # The options are meant to be split.
  exec "$java" "@$options" $collector $heap $pages $thresholds \
    ${archive:+"-XX:SharedArchiveFile=$archive"} \
    -Dwarpfront.terminal=$terminal ${WARPFRONT_OPTS:-} -jar "$jar" "$@"
}

# An archive's own Java comes first, since JAVA_HOME may name an old one for another program.
find_java() {
  java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || java=
  if [ -x "$own_java" ]; then java=$own_java; fi
  if [ ! -x "$java" ]; then
    echo "warpfront: there is no java in ${JAVA_HOME:-the PATH}." >&2
    echo "Install Java 17 or newer, or set JAVA_HOME to where it is. You can get it with" >&2
    echo "'apt install default-jre-headless', 'conda install -c conda-forge openjdk'," >&2
    echo "or from https://adoptium.net." >&2
    exit 1
  fi
}

# In the C locale, Java cannot open a file whose name has letters beyond ASCII.
allow_any_file_name() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac
}

# The serial collector starts soonest and holds least; Warpfront makes little garbage. The JVM
# refuses two collectors, so one that the user has named stays the only one.
choose_collector() {
  case $given in
    *-XX:+Use*GC*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac
}

# Each time the heap grows, all threads stop. Room that is never used takes no memory, so the heap
# starts with enough for two long captures, unless the user has sized it.
choose_heap() {
  case $given in
    *-Xm[sx]* | *HeapSize=* | *RAM*) heap= ;;
    *) heap=-Xms192m ;;
  esac
}

# With large pages, Linux hands out the memory for long captures several times as fast. And unless
# its threshold is fixed, glibc keeps the large buffers that a driver has freed.
choose_pages() {
  export MALLOC_MMAP_THRESHOLD_="${MALLOC_MMAP_THRESHOLD_:-1048576}"
  pages=
  if [ -r /sys/kernel/mm/transparent_hugepage/enabled ] &&
    read -r offered </sys/kernel/mm/transparent_hugepage/enabled; then
    case $offered in
      *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;;
    esac
  fi
}

# On one or two cores the optimising compiler takes a quarter of all processor time, mostly for code
# that will hardly run again, so it is held back. On more it must not be: until it has compiled a
# loop, all threads fight over that loop's counters, and sixteen cores are slower than two. Code that
# waits for it counts no branches or calls, which would cost a sixth of a command's time.
choose_thresholds() {
  thresholds=
  case $(nproc 2>/dev/null) in
    1 | 2) thresholds="-XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=3000
      -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000
      -XX:Tier3BackEdgeThreshold=7000 -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileBranches
      -XX:-C1ProfileCalls -XX:-C1ProfileInlinedCalls -XX:-C1ProfileVirtualCalls
      -XX:-C1ProfileCheckcasts" ;;
  esac
}

# Loading classes is much of a short match, so they are kept in an archive that the JVM maps into
# memory, made once for each jar and each Java. If making it fails, an empty file remembers that,
# and Warpfront only starts more slowly.
share_classes() {
  # shellcheck disable=SC2012 # The listing is only a fingerprint.
  key=$(LC_ALL=C TZ=UTC0 ls -lLin "$java" "$jar" | cksum)
  archive=$cache/classes-${key%% *}.jsa
  if [ ! -e "$archive" ] && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    find "$cache" -name 'classes-*' -mtime +30 -exec rm -rf {} + 2>/dev/null || true
    ticking "Preparing a faster start, once" dump_quietly "$archive.$$" || rm -f "$archive.$$"
    mv -f "$archive.$$" "$archive" 2>/dev/null || : >>"$archive"
    rm -rf "$archive.$$.work"
  fi
  if [ ! -s "$archive" ]; then archive=; fi
}

dump_quietly() {
  (dump_classes "$1") </dev/null >/dev/null 2>&1
}

# Usage: ticking LABEL COMMAND [ARGUMENT...]
# Runs a silent command. A terminal shows the label and the seconds so far.
ticking() {
  label=$1
  shift
  if [ ! -t 2 ]; then
    "$@"
    return
  fi
  (
    seconds=0
    while kill -0 $$ 2>/dev/null; do
      printf '\r%s... %d s' "$label" $seconds
      sleep 1 >/dev/null 2>&1
      seconds=$((seconds + 1))
    done
  ) >&2 9>&- &
  ticker=$!
  status=0
  "$@" || status=$?
  kill $ticker 2>/dev/null || true
  wait $ticker 2>/dev/null || true
  printf '\r%72s\r' '' >&2
  return $status
}

# Archives the classes that the usual commands load. The folder of the examples names no driver, so
# none is started. Java 17 crashes on a lambda of an interface as old as picocli's, so those are
# struck from the list.
# shellcheck disable=SC2086 # The collector may be empty.
dump_classes() {
  mkdir "$1.work" || return
  OCL_ICD_VENDORS=$examples "$java" "@$options" $collector -XX:TieredStopAtLevel=1 \
    "-XX:DumpLoadedClassList=$1.work/loaded" -cp "$jar" io.warpfront.cli.Rehearsal "$examples" "$1.work"
  sed '/^@lambda-proxy.*picocli/d' "$1.work/loaded" >"$1.work/list"
  "$java" "@$options" $collector -XX:+SuppressFatalErrorMessage -Xshare:dump \
    "-XX:SharedClassListFile=$1.work/list" "-XX:SharedArchiveFile=$1" -cp "$jar"
}
