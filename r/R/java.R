# Finds Java, and chooses its options as the project's own launcher does.

java_command <- function() {
  heap <- Sys.getenv("FIREBREAK_HEAP")
  if (nzchar(heap) && !grepl("^[1-9][0-9]*[mMgG]$", heap)) fail("FIREBREAK_HEAP must be a size such as 512m or 8g")
  given <- Sys.getenv(c("FIREBREAK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"))
  # Java refuses two collectors, so the user's own replaces ours.
  has_collector <- any(grepl("-XX:\\+Use\\w*GC\\b", given))
  c(
    find_java(), "-XX:-UsePerfData", "-Xlog:disable", "-XX:+DisplayVMOutputToStderr",
    "-XX:Tier3MinInvocationThreshold=2", "-XX:Tier4MinInvocationThreshold=4",
    if (nzchar(heap)) paste0("-Xmx", heap) else "-XX:MaxRAMPercentage=75",
    if (!has_collector) c("-XX:+UseSerialGC", "-Xmn16m", "-XX:PretenureSizeThreshold=256k"),
    if (dir.exists("/sys/kernel/mm/transparent_hugepage")) "-XX:+UseTransparentHugePages",
    split_words(given[[1]]),
    "-cp", class_path(), "dev.firebreak.cli.internal.bridge.Bridge", "r", Sys.getpid()
  )
}

# Splits at the spaces outside quotes. A backslash is part of a Windows path, and escapes nothing.
split_words <- function(text) {
  quoted <- "\"([^\"]*)\"|'([^']*)'"
  gsub(quoted, "\\1\\2", regmatches(text, gregexpr(paste0("(?:", quoted, "|\\S)+"), text, perl = TRUE))[[1]])
}

# Java reads file names in the locale's encoding. The C locale has only ASCII, and stands in for one that is not installed.
java_environment <- function() {
  is_missing <- Sys.info()[["sysname"]] == "Linux" && nzchar(Sys.which("locale")) &&
    nzchar(processx::run("locale", "charmap", error_on_status = FALSE)$stderr)
  if (!is_missing && !Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")) return(NULL)
  replace(unclass(Sys.getenv()), "LC_ALL", "C.UTF-8")
}

find_java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  for (java in Sys.which(c(if (nzchar(home)) file.path(home, "bin", "java"), "java"))) {
    printed <- if (nzchar(java)) processx::run(java, "-version", error_on_status = FALSE)$stderr else ""
    version <- regmatches(printed, regexec('version "([0-9]+)', printed))[[1]][2]
    if (isTRUE(as.integer(version) >= 17)) return(java)
  }
  fail("Java 17 or later was not found; install a JDK, and put it on the PATH or in JAVA_HOME")
}

class_path <- function() {
  if (nzchar(Sys.getenv("FIREBREAK_CLASS_PATH"))) return(Sys.getenv("FIREBREAK_CLASS_PATH"))
  jar <- file.path(tempdir(check = TRUE), "firebreak.jar")
  if (!file.exists(jar)) {
    packed <- system.file("firebreak.jar.xz", package = "firebreak")
    if (!nzchar(packed)) fail("the package was built without its Java program; build its archive with r/build")
    draft <- tempfile()
    writeBin(memDecompress(readBin(packed, "raw", file.size(packed)), "xz"), draft)
    file.rename(draft, jar)
  }
  jar
}

fail <- function(..., class = NULL) {
  stop(errorCondition(paste0(...), class = c(class, "fb_error")))
}

refuse <- function(...) fail(..., class = "fb_input_error")
