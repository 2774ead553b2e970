# The Java child process. It is replaced if it has ended, or belongs to the parent of a fork.

bridge <- new.env()
bridge$keys <- 0

connect <- function() {
  if (identical(bridge$owner, Sys.getpid()) && bridge$process$is_alive()) return(invisible())
  command <- java_command()
  bridge$log <- tempfile()
  # Java ends by itself with its input or its parent. Cleaning up here would let a fork kill its parent's.
  bridge$process <- processx::process$new(
    command[1], command[-1],
    stdin = "|", stdout = "|", stderr = bridge$log, cleanup = FALSE, windows_hide_window = TRUE,
    env = java_environment()
  )
  bridge$owner <- Sys.getpid()
  bridge$held <- character()
  bridge$unread <- ""
}

# Returns the key under which Java holds a network or a result. One that was saved or forked gets a new key.
key_of <- function(state) {
  if (!identical(state$bridge, bridge)) {
    state$bridge <- bridge
    state$key <- new_key()
    reg.finalizer(state, function(gone) forget(gone$key))
  }
  state$key
}

new_key <- function() {
  bridge$keys <- bridge$keys + 1
  sprintf("%.0f", bridge$keys)
}

forget <- function(key) bridge$forgotten <- c(bridge$forgotten, key)

ask <- function(request, tables = list(), quiet = FALSE) {
  request$forget <- I(as.character(bridge$forgotten))
  bridge$forgotten <- NULL
  bridge$held <- setdiff(bridge$held, request$forget)
  request$tables <- lapply(tables, `[[`, "description")
  stage <- "writing"
  on.exit(switch(stage, writing = end_java(), waiting = cancel()))
  send(charToRaw(paste0(enc2utf8(jsonlite::toJSON(request, auto_unbox = TRUE)), "\n")))
  for (table in tables) lapply(table$data, send)
  stage <- "waiting"
  answer <- await(quiet)
  stage <- "done"
  if (!is.null(answer$error)) fail(answer$error, class = if (answer$input) "fb_input_error")
  answer
}

send <- function(bytes) {
  source <- rawConnection(bytes)
  on.exit(close(source))
  while (length(left <- readBin(source, "raw", 65536))) {
    while (length(left <- bridge$process$write_input(left))) Sys.sleep(0.0002)
  }
}

await <- function(quiet, deadline = Inf) {
  shown <- 0
  on.exit(if (shown > 0) cat("\r", strrep(" ", shown), "\r", sep = "", file = stderr()))
  repeat {
    answer <- jsonlite::parse_json(read_line(deadline))
    if (is.null(answer$progress)) return(answer)
    if (!quiet && (interactive() || isatty(stderr()))) {
      shown <- max(shown, nchar(answer$progress))
      cat("\r", formatC(answer$progress, width = -shown), sep = "", file = stderr())
    }
  }
}

read_line <- function(deadline) {
  while (!grepl("\n", bridge$unread[length(bridge$unread)], fixed = TRUE)) {
    if (as.numeric(Sys.time()) > deadline) fail("Java did not stop")
    if (!bridge$process$is_incomplete_output()) {
      fail("Java has ended, perhaps for lack of memory. ", paste(readLines(bridge$log, warn = FALSE), collapse = "\n"))
    }
    bridge$process$poll_io(200)
    bridge$unread <- c(bridge$unread, bridge$process$read_output())
  }
  last <- bridge$unread[length(bridge$unread)]
  end <- regexpr("\n", last, fixed = TRUE)
  line <- paste(c(bridge$unread[-length(bridge$unread)], substr(last, 1, end - 1)), collapse = "")
  bridge$unread <- substr(last, end + 1, nchar(last))
  line
}

# Work that does not stop when asked is ended with its process.
cancel <- function() {
  stopped <- FALSE
  on.exit(if (!stopped) end_java())
  try(silent = TRUE, {
    send(charToRaw('{"do": "cancel"}\n'))
    await(TRUE, as.numeric(Sys.time()) + 1.5)
    stopped <- TRUE
  })
}

# Closing the input lets Java remove its temporary files.
end_java <- function() {
  bridge$owner <- NULL
  close(bridge$process$get_input_connection())
  bridge$process$wait(1500)
  bridge$process$kill()
}

.onUnload <- function(path) { # nolint: object_name_linter.
  if (identical(bridge$owner, Sys.getpid())) end_java()
}
