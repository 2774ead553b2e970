# The one rule by which a data frame names nodes, and the other ways to list them.

naming_columns <- c("name", "node", "id")

# Puts first, in angle brackets, the columns that may name the nodes. Java knows the nodes, and takes the one that does.
node_table <- function(label, frame) {
  if (anyDuplicated(names(frame))) refuse(label, " has two columns called ", names(frame)[duplicated(names(frame))][1])
  offered <- offered_names(label, frame)
  others <- as.list(frame)[!names(frame) %in% names(offered)]
  encode_table(label, c(structure(lapply(offered, as_text), names = paste0("<", names(offered), ">")), others))
}

# For a table that Java reads by its header, as it would the same file. A node may have several rows.
event_table <- function(label, frame) {
  if (anyDuplicated(names(frame))) refuse(label, " has two columns called ", names(frame)[duplicated(names(frame))][1])
  is_unnamed <- !any(tolower(names(frame)) %in% naming_columns) && has_row_labels(frame)
  encode_table(label, c(if (is_unnamed) list(name = rownames(frame)), plain_columns(frame)))
}

offered_names <- function(label, frame) {
  rank <- match(tolower(names(frame)), naming_columns)
  offered <- as.list(frame)[order(rank, na.last = NA)]
  if (has_row_labels(frame)) offered$`the row names` <- rownames(frame)
  if (length(offered)) return(offered)
  if (.row_names_info(frame) <= 0) refuse(label, " does not say which node each row is about; call that column name")
  structure(list(rownames(frame)), names = "")
}

# Numbers are what sorting and filtering leave of the first row names. A repeated row gets one such as 3.1.
has_row_labels <- function(frame) {
  .row_names_info(frame) > 0 && !all(grepl("^([0-9]+|NA)([.][0-9]+)?$", rownames(frame)))
}

node_names <- function(label, nodes) {
  if (inherits(nodes, "igraph.vs")) nodes <- igraph::as_ids(nodes)
  if (is.data.frame(nodes)) {
    offered <- offered_names(label, nodes)
    if (!nzchar(names(offered)[1])) refuse(label, " does not say which node each row is about; call that column name")
    nodes <- offered[[1]]
  }
  if (is.logical(nodes) && length(nodes)) {
    if (is.null(names(nodes))) {
      refuse(label, " holds TRUE and FALSE, which do not say which nodes are meant; give the nodes, as in people$name[mask]")
    }
    nodes <- names(nodes)[which(nodes)]
  }
  if (is.list(nodes)) return(as.character(unlist(lapply(nodes, node_names, label = label))))
  texts <- as_text(nodes)
  if (anyNA(texts)) refuse(label, " holds NA, which is no node; take it out")
  texts
}

# Hands a data frame over as a file of nodes, and returns how an option names that.
file_of <- function(call, label, frame) {
  call$tables <- c(call$tables, list(node_table(label, frame)))
  paste0("@", label)
}
