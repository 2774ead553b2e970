# A network that Java holds.

fb_network <- function(source, ...) {
  network <- new.env(parent = emptyenv())
  network$reading <- Filter(Negate(is.null), list(...))
  network$request <- list(do = "hold")
  if (inherits(source, "fb_result")) {
    take_graph(network, generated_graph(source))
  } else if (inherits(source, "igraph")) {
    take_graph(network, igraph_parts(source))
  } else if (is_adjacency(source)) {
    take_graph(network, matrix_parts(if (is.data.frame(source)) as.matrix(source, rownames.force = TRUE) else source))
  } else if (is.data.frame(source) || is.matrix(source)) {
    take_table(network, plain_columns(as.data.frame(source, optional = TRUE)))
  } else if (is.character(source) && length(source) == 1) {
    network$label <- in_utf8(source)
    network$request$file <- in_utf8(normalizePath(source, mustWork = FALSE))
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

# A matrix is a table of links if its columns are headed as one.
# A data frame is a matrix if its rows are labelled as its columns.
is_adjacency <- function(source) {
  if (is.data.frame(source)) {
    if (nrow(source) == ncol(source) && nrow(source) > 1 && setequal(rownames(source), names(source))) return(TRUE)
    if (has_row_labels(source) && any(rownames(source) %in% names(source)) && all(vapply(source, is.numeric, NA))) {
      refuse("network looks like a matrix, but its rows and columns are not the same nodes; ",
             "give each node a row and a column")
    }
    return(FALSE)
  }
  inherits(source, "Matrix") || (is.matrix(source) && !(names_ends(colnames(source)) && !names_ends(rownames(source))))
}

names_ends <- function(headings) {
  plain <- gsub("[^a-z0-9]", "", tolower(headings))
  starts <- c("source", "from", "src", "origin", "sender", "tail", "ego", "node1", "id1", "i", "row")
  ends <- c("target", "to", "dst", "destination", "receiver", "head", "alter", "node2", "id2", "j", "col")
  is_alphabet <- all(nchar(plain) == 1) && !all(plain %in% c("i", "j", "w", "x", "t"))
  !is_alphabet && any(starts %in% plain & ends %in% plain)
}

take_table <- function(network, columns) {
  if (length(columns) < 2 || anyDuplicated(names(columns))) {
    refuse("network needs at least two columns, for the ends, and a different name for each")
  }
  network$label <- "table"
  network$numeric_columns <- vapply(Filter(is.numeric, columns), number_type, "")
  network$tables <- list(encode_table("links", columns))
}

number_type <- function(numbers) if (inherits(numbers, "integer64")) "integer64" else typeof(numbers)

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
    if (!setequal(rownames(matrix), colnames(matrix)) || anyDuplicated(rownames(matrix))) {
      refuse("network has other names for its rows than for its columns; give each node one row and one column")
    }
    matrix <- matrix[, rownames(matrix), drop = FALSE]
  }
  # Entries that stand twice add up.
  if (inherits(matrix, "TsparseMatrix")) matrix <- methods::as(matrix, "CsparseMatrix")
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
    link_attributes = if (result$network$weighted || !is.null(links$layer)) as.list(links[-(1:2)]),
    directed = result$network$directed
  )
}

take_graph <- function(network, graph) {
  attributes <- graph$link_attributes[!names(graph$link_attributes) %in% c("source", "target")]
  weight <- if (is.null(network$reading[["weight"]])) intersect(c("weight", "value"), names(attributes))[1]
  used <- names(attributes) %in% c(weight, "time", "start", "end", "duration", attributes_named(network$reading))
  # These mean something only where times are asked for.
  other_times <- "^(t|ts|day|onset|terminus|start|end|duration|(.*[_. ])?(time|date|datetime|timestamp))$"
  timed <- !used & !any(c("time", "start") %in% names(attributes)) & grepl(other_times, tolower(names(attributes)))
  used <- used | timed
  sources <- graph$ends[, 1] - 1L
  targets <- graph$ends[, 2] - 1L
  # Undirected links that are listed once each way would count as one.
  ends <- if (graph$directed) list(sources, targets) else list(pmin(sources, targets), pmax(sources, targets))
  network$label <- "graph"
  network$node_type <- if (is.numeric(graph$nodes)) number_type(graph$nodes)
  network$request$directed <- graph$directed
  network$request$timed <- I(as.character(names(attributes)[timed]))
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
  if (is.null(type)) return(names)
  if (any(columns[is_end("target")] == "integer64")) type <- "integer64"
  numbers <- suppressWarnings(if (type == "integer64") bit64::as.integer64(names) else as.vector(names, type))
  # The other end, or a table of attributes, may have names that the type cannot hold.
  is_exact <- type == "integer64" || isTRUE(all(numbers == suppressWarnings(as.numeric(names)), na.rm = TRUE))
  if (is_exact && identical(is.na(numbers), is.na(names))) numbers else names
}
