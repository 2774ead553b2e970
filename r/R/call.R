# Turns a function's arguments into those of its command, and keeps all that is needed to run it again.

lists_of_nodes <- c("infected_nodes", "infected_among", "immune_nodes", "exclude", "plan", "drop_nodes")
lengths_with_unit <- c("time_unit", "chance_per", "cycle", "gap", "onset_delay", "back", "forward")

rates <- c(
  "beta", "r0", "secondary", "chance", "delta", "sigma", "omega", "outside", "imported", "set",
  "reported", "sensitivity", "specificity"
)

run_command <- function(command, frame) {
  given <- mget(ls(frame), frame)
  absent <- vapply(given, is.symbol, NA)
  if (any(absent)) refuse(names(given)[absent][1], " is missing; give it")
  given <- given[!vapply(given, is.null, NA) & (!vapply(given, isFALSE, NA) | names(given) == "header")]
  options <- given[setdiff(names(given), c("network", "networks", "kind", "responses", "html"))]
  is_survey <- identical(given[["kind"]], "survey")
  networks <- if (is_survey) list() else networks_of(given, options)
  readings <- unique(lapply(networks, function(network) network$reading[!names(network$reading) %in% names(options)]))
  if (length(readings) > 1) refuse("networks are all read in one way; give the reading options to fb_compare")

  call <- new.env(parent = emptyenv())
  call$command <- command
  call$networks <- networks
  call$folder <- in_utf8(getwd())
  call$quiet <- isTRUE(options[["quiet"]])
  # The seed comes from R's own generator, so set.seed makes results repeat.
  if (is.null(options[["seed"]])) options$seed <- sample.int(1e9, 1)
  options <- c(options, if (length(readings)) readings[[1]])
  for (name in names(options)) add_option(call, name, options[[name]], identical(options[["remove"]], "links"))
  responses <- responses_of(given[["responses"]])
  files <- unlist(Map(function(name, response) response_file(call, name, response), names(responses), responses))
  call$positionals <- unname(c(given[["kind"]], names(networks), if (is_survey) given[["network"]], files))

  result <- new_result(call)
  for (text in state_of(result)$warnings) warning(warningCondition(text, class = "fb_warning"))
  if (!is.null(given[["html"]])) fb_save(result, given[["html"]])
  result
}

networks_of <- function(given, options) {
  if (all(c("network", "networks") %in% names(given))) refuse("give either network or networks")
  sources <- if (is.null(given[["networks"]])) unname(given[names(given) == "network"]) else given[["networks"]]
  if (!is.null(given[["networks"]]) && (is.object(sources) || is.matrix(sources) || length(sources) < 2)) {
    refuse("networks must be a list of two or more, which may be named")
  }
  networks <- lapply(sources, function(source) {
    if (!inherits(source, "fb_network")) {
      return(do.call(fb_network, c(list(source), options[names(options) %in% c("weight", "layer", "columns")])))
    }
    lacking <- intersect(attributes_named(options), source$request$unused)
    if (length(lacking)) refuse("the fb_network was made without its links' ", lacking[1], "; name that when you make it")
    source
  })
  labels <- vapply(networks, function(network) network$label, "")
  unnamed <- length(networks) > 1 & labels %in% c("graph", "table")
  labels[unnamed] <- paste("network", which(unnamed))
  labels[nzchar(names(sources))] <- names(sources)[nzchar(names(sources))]
  if (anyDuplicated(labels)) refuse("networks has ", labels[duplicated(labels)][1], " twice; give each once")
  structure(networks, names = labels)
}

add_option <- function(call, name, value, removes_links) {
  flag <- paste0("--", gsub("_", "-", name))
  if (name == "out" || endsWith(name, "csv")) {
    call$outputs <- c(call$outputs, paste0(flag, "=", in_utf8(path.expand(value))))
  } else if (is.logical(value) && length(value) == 1 && !is.na(value) && !name %in% lists_of_nodes) {
    call$arguments <- c(call$arguments, if (value) flag else if (name == "header") "--no-header")
  } else {
    words <- if (name %in% lists_of_nodes || (name == "nodes" && call$command == "trace")) {
      node_list(call, name, value, name == "plan" && removes_links)
    } else if (name == "response") {
      response_file(call, name, value)
    } else if (name == "rule" && is.list(value)) {
      vapply(if (is.null(names(value))) value else list(value), rule_text, "", call = call)
    } else if (name == "attributes" && is.data.frame(value)) {
      file_of(call, name, value)
      name
    } else if (name %in% c("present", "cases", "tests") && is.data.frame(value)) {
      call$tables <- c(call$tables, list(event_table(name, value)))
      name
    } else if (name %in% c("ages", "households")) {
      census_table(call, name, value)
    } else if (name == "contacts" && call$command == "generate" && !is.null(names(value))) {
      paste0(names(value), "=", unlist(Map(census_table, list(call), paste("contacts of", names(value)), value)))
    } else if (name %in% rates) {
      rate_words(name, value, call$command != "sweep")
    } else if (name %in% lengths_with_unit && inherits(value, "difftime")) {
      sprintf("%fs", 86400 * in_days(value))
    } else {
      plain_words(name, value)
    }
    call$arguments <- c(call$arguments, paste0(flag, "=", words))
  }
}

# A pair is a range, but a sweep takes it as two values.
rate_words <- function(name, value, takes_ranges) {
  is_range <- function(item) takes_ranges && length(item) == 2 && !any(grepl("=", item, fixed = TRUE))
  joined <- function(item) paste(as_text(item), collapse = if (is_range(item)) ".." else ",")
  # One number may carry a name by chance, as from coef().
  is_by_layer <- name %in% c("beta", "chance") && takes_ranges && length(value) > 1
  if (!is.null(names(value)) && (name == "set" || is_by_layer)) return(paste0(names(value), "=", vapply(value, joined, "")))
  if (name == "set") as_text(value) else joined(unlist(value))
}

census_table <- function(call, label, value) {
  if (is.character(value) && length(value) == 1) return(in_utf8(path.expand(value)))
  if (is.matrix(value)) {
    groups <- if (is.null(rownames(value))) colnames(value) else rownames(value)
    value <- data.frame(group = groups, value, check.names = FALSE, row.names = NULL)
  }
  if (!is.data.frame(value)) value <- data.frame(group = names(value), count = as.numeric(value))
  call$tables <- c(call$tables, list(event_table(label, value)))
  label
}

plain_words <- function(name, value) {
  if (name == "where" && is.logical(value)) refuse("where takes tests such as 'ward=ICU'; give the rows of a mask")
  if (name == "columns" && is.list(value) && !is.null(names(value))) {
    value <- structure(unlist(lapply(value, as_text)), names = rep(names(value), lengths(value)))
  }
  words <- if (is.list(value)) vapply(value, function(item) paste(as_text(item), collapse = ","), "") else as_text(value)
  if (name %in% c("period", "columns", "within", "where", "places") && !is.null(names(value))) {
    words <- paste0(names(value), "=", words)
  }
  if (name %in% c("period", "rule", "where")) words else paste(words, collapse = if (name == "start") ".." else ",")
}

# A single text is left to the command, which also takes role=nurse and @FILE.
node_list <- function(call, name, value, are_links) {
  if (is.character(value) && length(value) == 1) return(in_utf8(value))
  if (is.data.frame(value) && !are_links && name != "drop_nodes") return(file_of(call, name, value))
  label <- paste0("<", name, ">")
  listed <- if (are_links) ends_of(value) else node_names(name, value)
  call$lists <- c(call$lists, list(list(name = label, names = I(listed))))
  label
}

ends_of <- function(links) {
  if (length(dim(links)) != 2 || ncol(links) < 2) {
    refuse("plan must be a data frame or a matrix with the two ends first, as links are removed")
  }
  links <- as.data.frame(links)
  ends <- if (all(c("source", "target") %in% names(links))) c("source", "target") else 1:2
  c(rbind(node_names("plan", links[[ends[1]]]), node_names("plan", links[[ends[2]]])))
}

responses_of <- function(given) {
  is_rule <- function(each) is.list(each) && "do" %in% names(each)
  is_one <- is_rule(given) || "rules" %in% names(given) || (length(given) > 0 && all(vapply(given, is_rule, NA)))
  if (is_one && (is.null(names(given)) || is_rule(given) || "rules" %in% names(given))) return(list(response = given))
  given <- as.list(given)
  if (is.null(names(given))) names(given) <- sprintf("response %d", seq_along(given))
  given
}

# Returns the name of a response's file. One that is given as rules has rule i on line i.
response_file <- function(call, name, response) {
  if (is.character(response)) return(in_utf8(path.expand(response)))
  if (!"rules" %in% names(response)) response <- list(rules = response)
  if (is.null(response[["name"]])) response$name <- name
  rules <- if (is.null(names(response$rules))) response$rules else list(response$rules)
  head <- jsonlite::toJSON(c(`firebreak-response` = 1, response[names(response) != "rules"]), auto_unbox = TRUE)
  written <- paste(vapply(rules, rule_text, "", call = call), collapse = ",\n")
  text <- paste0(sub("}$", "", head), ', "rules": [', written, "]}\n")
  label <- paste0("<", response$name, ">")
  if (label %in% lapply(call$texts, `[[`, "name")) refuse("two of the responses are called ", response$name)
  call$texts <- c(call$texts, list(list(name = label, text = text)))
  label
}

rule_text <- function(rule, call) {
  if (!is.list(rule) || is.null(names(rule))) refuse('a rule is a list such as list(when = "enters I", do = "isolate")')
  whom <- rule[["whom"]]
  if (is.character(whom) && length(whom) == 1) {
    if (startsWith(whom, "@")) rule$whom <- paste0("@", normalizePath(substring(whom, 2), mustWork = FALSE))
  } else if (is.data.frame(whom)) {
    rule$whom <- file_of(call, paste("whom", length(call$tables) + 1), whom)
  } else if (!is.null(whom)) {
    rule$whom <- I(node_names("whom", whom))
  }
  rule <- lapply(rule, function(field) if (inherits(field, "difftime")) in_days(field) else field)
  jsonlite::toJSON(rule, auto_unbox = TRUE, digits = NA)
}

# Run again, a call writes no file. The wanted table is one that a command makes only when asked.
run_call <- function(call, key, again = FALSE, wanted = "") {
  outputs <- if (!again) call$outputs
  # In place of a file, this name hands the network back.
  if (call$command == "generate" && !any(startsWith(as.character(outputs), "--out="))) {
    outputs <- c(outputs, "--out=network.txt?")
  }
  networks <- Map(function(name, network) list(name = name, id = hand_over(network)), names(call$networks), call$networks)
  answer <- ask(list(
    do = "run", id = key, command = call$command, folder = call$folder, home = path.expand("~"), wanted = wanted,
    arguments = I(c(call$arguments, outputs, "--", call$positionals)),
    networks = unname(networks), lists = as.list(call$lists), texts = as.list(call$texts)
  ), as.list(call$tables), call$quiet)
  bridge$held <- c(bridge$held, key)
  answer
}
