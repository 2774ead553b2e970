# What a command found. Tables, the summary and the page are made when they are first asked for.

tables_on_request <- list(
  assess = c("nodes", "links"), predict = "node_series", simulate = c("nodes", "events"), whatif = "nodes"
)
tables_of_nodes <- c(
  "nodes", "top_nodes", "links", "plan", "chains", "node_series", "events", "test_next", "sources",
  "roots", "common_sources", "common_targets", "at_risk_nodes"
)

new_result <- function(call) {
  state <- new.env(parent = emptyenv())
  state$call <- call
  connect()
  answer <- run_call(call, key_of(state))
  state$stamps <- answer$stamps
  state$json <- jsonlite::parse_json(answer$json, simplifyVector = TRUE)
  state$made <- unlist(answer$tables)
  state$warnings <- unlist(answer$warnings)
  state$reading <- paste(answer$readings, collapse = "")
  structure(list(state), class = "fb_result")
}

state_of <- function(result) .subset2(result, 1)

table_names <- function(state) {
  call <- state$call
  has_nodes <- length(call$networks) && !any(c("--annealed", "--quasi-stationary") %in% call$arguments)
  # Runs without a clock have no events: with one, they would be other runs.
  lacking <- if ("--final-only" %in% call$arguments) "events"
  union(state$made, if (has_nodes) setdiff(tables_on_request[[call$command]], lacking))
}

names.fb_result <- function(x) {
  union(c(table_names(state_of(x)), "finding", "summary"), names(state_of(x)$json))
}

.DollarNames.fb_result <- function(x, pattern = "") { # nolint: object_name_linter.
  grep(pattern, names(x), value = TRUE)
}

as.list.fb_result <- function(x, ...) state_of(x)$json

`$.fb_result` <- function(x, name) x[[name]]

`[[.fb_result` <- function(x, i, ...) {
  state <- state_of(x)
  name <- if (is.numeric(i)) names(x)[i] else i
  if (name %in% table_names(state)) return(result_table(state, name))
  if (name %in% c("finding", "summary")) return(told(state, name))
  if (!name %in% names(x)) refuse("this result has no ", name, "; it has ", paste(names(x), collapse = ", "))
  with_nodes(state, name, state$json[[name]])
}

print.fb_result <- function(x, ...) {
  cat(x$summary)
  invisible(x)
}

fb_save <- function(result, path) {
  state <- state_of(result)
  if (normalizePath(path, mustWork = FALSE) %in% lapply(state$call$networks, function(each) each$request$file)) {
    refuse("the page cannot go to ", path, ", which is the network's file; choose another name")
  }
  page <- told(state, "page")
  draft <- tempfile(".firebreak", dirname(path))
  on.exit(unlink(draft))
  writeBin(charToRaw(enc2utf8(page)), draft)
  if (!file.rename(draft, path)) fail("cannot write ", path, "; choose another name")
  invisible(path)
}

told <- function(state, form) {
  if (is.null(state$texts[[form]])) state$texts <- c(state$texts, structure(ask_about(state, list(do = form)), names = form))
  state$texts[[form]]
}

ask_about <- function(state, question) {
  connect()
  key <- key_of(state)
  if (!key %in% bridge$held) run_again(state, key, "")
  ask(c(question, id = key), quiet = state$call$quiet)
}

run_again <- function(state, key, wanted) {
  if (!identical(run_call(state$call, key, again = TRUE, wanted = wanted)$stamps, state$stamps)) {
    bridge$held <- setdiff(bridge$held, key)
    fail("the files behind this result have changed since it was made; make it again")
  }
}

result_table <- function(state, name) {
  if (is.null(state$tables[[name]])) {
    question <- list(do = "table", name = name)
    if (name %in% state$made) {
      answer <- ask_about(state, question)
    } else {
      connect()
      key <- new_key()
      on.exit(forget(key))
      run_again(state, key, name)
      answer <- ask(c(question, id = key), quiet = state$call$quiet)
    }
    state$tables <- c(state$tables, structure(list(with_nodes(state, name, decode_table(answer$columns))), names = name))
  }
  state$tables[[name]]
}

with_nodes <- function(state, name, table) {
  if (name %in% tables_of_nodes && is.data.frame(table) && length(state$call$networks) == 1) {
    for (label in intersect(names(table), c("name", "source", "target", "via", "infector", "root", "node"))) {
      table[[label]] <- as_nodes(table[[label]], state$call$networks[[1]], state$reading)
    }
  }
  table
}
