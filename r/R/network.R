# A network that Java holds.

fb_network <- function(source, ...) {
  network <- new.env(parent = emptyenv())
  network$reading <- Filter(Negate(is.null), list(...))
  network$request <- list(do = "hold")
  if (inherits(source, "fb_result")) {
    take_graph(network, generated_graph(source))
  } else if (inherits(source, "igraph")) {
    take_graph(network, igraph_parts(source))
  } else if (is.data.frame(source)) {
    if (ncol(source) < 2 || anyDuplicated(names(source))) {
      refuse("network needs at least two columns, for the ends, and a different name for each")
    }
    network$label <- "table"
    network$numeric_columns <- vapply(Filter(is.numeric, source), typeof, "")
    network$tables <- list(encode_table("links", as.list(source)))
  } else if (is.matrix(source) || inherits(source, "Matrix")) {
    take_graph(network, matrix_parts(source))
  } else if (is.character(source) && length(source) == 1) {
    network$label <- source
    network$request$file <- normalizePath(source, mustWork = FALSE)
    if (!file.exists(source)) refuse("network ", source, ": there is no such file; check the name and the folder")
  } else {
    refuse("network cannot be a ", class(source)[1], "; give a path, an igraph graph, a data frame, or a matrix")
  }
  structure(network, class = "fb_network")
}

print.fb_network <- function(x, ...) {
  cat("<fb_network: ", x$label, ">\n", sep = "")
  invisible(x)
}

igraph_parts <- function(graph) {
  attributes <- igraph::vertex_attr(graph)
  list(
    nodes = if (is.null(attributes[["name"]])) seq_len(igraph::vcount(graph)) else attributes[["name"]],
    node_attributes = attributes[names(attributes) != "name"],
    ends = igraph::as_edgelist(graph, names = FALSE),
    link_attributes = igraph::edge_attr(graph),
    directed = igraph::is_directed(graph)
  )
}

# The entry in row i and column j is the weight with which i infects j.
matrix_parts <- function(matrix) {
  if (nrow(matrix) != ncol(matrix) || is.character(matrix) || anyNA(matrix)) {
    refuse("network must be a square matrix of numbers, with 0 for no link; for a list of links, give a data frame")
  }
  if (!is.null(rownames(matrix)) && !is.null(colnames(matrix)) && !identical(rownames(matrix), colnames(matrix))) {
    refuse("network has other names for its rows than for its columns; put them in the same order")
  }
  ends <- (if (is.matrix(matrix)) which else Matrix::which)(matrix != 0, arr.ind = TRUE)
  weights <- as.numeric(matrix[ends])
  names <- if (is.null(rownames(matrix))) colnames(matrix) else rownames(matrix)
  list(
    nodes = if (is.null(names)) seq_len(nrow(matrix)) else names, ends = ends,
    link_attributes = if (any(weights != 1)) list(weight = weights), directed = TRUE
  )
}

generated_graph <- function(result) {
  if (state_of(result)$call$command != "generate") refuse("network cannot be a result, but for one of fb_generate")
  nodes <- result$nodes
  links <- result$links
  list(
    nodes = nodes$name, node_attributes = as.list(nodes[-1]),
    ends = cbind(match(links$source, nodes$name), match(links$target, nodes$name)),
    link_attributes = if (result$network$weighted) list(weight = links$weight), directed = result$network$directed
  )
}

take_graph <- function(network, graph) {
  attributes <- graph$link_attributes[!names(graph$link_attributes) %in% c("source", "target")]
  weight <- if (is.null(network$reading[["weight"]])) intersect(c("weight", "value"), names(attributes))[1]
  used <- names(attributes) %in% c(weight, "time", "start", "end", "duration", attributes_named(network$reading))
  sources <- graph$ends[, 1] - 1L
  targets <- graph$ends[, 2] - 1L
  # Undirected links that are listed once each way would count as one.
  ends <- if (graph$directed) list(sources, targets) else list(pmin(sources, targets), pmax(sources, targets))
  network$label <- "graph"
  network$node_type <- if (is.numeric(graph$nodes)) typeof(graph$nodes)
  network$request$directed <- graph$directed
  network$request$unused <- I(as.character(names(attributes)[!used]))
  network$tables <- list(
    encode_table("nodes", c(structure(list(graph$nodes), names = ""), graph$node_attributes)),
    encode_table("links", c(structure(ends, names = c("source", "target")), attributes[used]))
  )
}

attributes_named <- function(options) {
  roles <- unlist(strsplit(as.character(options[["columns"]]), ","))
  c(options[["weight"]], options[["layer"]], trimws(sub(".*=", "", roles)))
}

hand_over <- function(network) {
  key <- key_of(network)
  if (!key %in% bridge$held) {
    ask(c(network$request, id = key), as.list(network$tables), quiet = TRUE)
    bridge$held <- c(bridge$held, key)
  }
  key
}

# Returns names as numbers if the network's nodes were. The reading says which columns were taken as the ends.
as_nodes <- function(names, network, reading) {
  columns <- network$numeric_columns
  is_end <- function(role) vapply(sprintf("'%s' = %s", names(columns), role), grepl, NA, reading, fixed = TRUE)
  type <- if (any(is_end("source")) && any(is_end("target"))) columns[is_end("source")][[1]] else network$node_type
  numbers <- if (!is.null(type)) suppressWarnings(as.vector(names, type))
  if (!is.null(type) && identical(is.na(numbers), is.na(names))) numbers else names
}
