# Tables on their way to Java and back.

# Writes values as Java writes the same cells, so that 100000 is not 1e+05.
as_text <- function(values) {
  if (inherits(values, "POSIXt")) {
    seconds <- if (all(as.numeric(values) %% 1 == 0, na.rm = TRUE)) "%S" else "%OS6"
    return(sub("(..)$", ":\\1", format(values, paste0("%Y-%m-%dT%H:%M:", seconds, "%z"))))
  }
  if (inherits(values, "difftime")) return(ifelse(is.na(values), NA, paste(as.numeric(values), units(values))))
  if (!is.numeric(values)) return(enc2utf8(as.character(values)))
  values <- as.numeric(values)
  short <- as.character(values)
  exact <- ifelse(as.numeric(short) == values, short, sprintf("%.17g", values))
  ifelse(values == round(values), sprintf("%.0f", values), exact)
}

encode_table <- function(name, columns) {
  encoded <- lapply(columns, encode_column)
  described <- Map(function(label, column) c(list(name = enc2utf8(label)), column[-1]), names(columns), encoded)
  list(
    description = list(name = name, rows = length(columns[[1]]), columns = unname(described)),
    data = lapply(encoded, function(column) writeBin(column$cells, raw(), endian = "little"))
  )
}

encode_column <- function(cells) {
  if (!is.numeric(cells) || inherits(cells, "integer64")) {
    texts <- if (inherits(cells, "integer64")) as.character(cells) else as_text(cells)
    levels <- unique(texts[!is.na(texts)])
    return(list(cells = match(texts, levels, nomatch = 0L) - 1L, type = "text", levels = I(levels)))
  }
  is_whole <- !anyNA(cells) && (is.integer(cells) || all(abs(cells) < 2^31 & cells == round(cells)))
  if (is_whole) list(cells = as.integer(cells), type = "whole") else list(cells = as.numeric(cells), type = "real")
}

decode_table <- function(columns) {
  cells <- lapply(columns, function(column) {
    if (column$type == "text") {
      column$cells[lengths(column$cells) == 0] <- NA_character_
      return(as.character(unlist(column$cells)))
    }
    bytes <- jsonlite::base64_dec(column$cells)
    numbers <- readBin(bytes, "double", length(bytes) / 8, endian = "little")
    replace(numbers, is.nan(numbers), NA)
  })
  names(cells) <- vapply(columns, `[[`, "", "name")
  list2DF(cells)
}
