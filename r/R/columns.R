# Tables on their way to Java and back.

# Writes values as Java writes the same cells, so that 100000 is not 1e+05. A length of time is in days.
as_text <- function(values) {
  usual <- options(OutDec = ".")
  on.exit(options(usual))
  if (inherits(values, "POSIXt")) {
    seconds <- if (all(as.numeric(values) %% 1 == 0, na.rm = TRUE)) "%S" else "%OS6"
    return(sub("(..)$", ":\\1", format(values, paste0("%Y-%m-%dT%H:%M:", seconds, "%z"))))
  }
  if (inherits(values, "difftime")) return(as_text(in_days(values)))
  if (inherits(values, "integer64")) return(bit64::as.character.integer64(values))
  if (is.list(values)) return(vapply(values, cell_text, "", USE.NAMES = FALSE))
  if (!is.numeric(values)) return(in_utf8(as.character(values)))
  values <- as.numeric(values)
  short <- as.character(values)
  exact <- ifelse(as.numeric(short) == values, short, sprintf("%.17g", values))
  as.character(ifelse(values == round(values), sprintf("%.0f", values), exact))
}

cell_text <- function(cell) {
  texts <- as_text(cell)
  if (all(is.na(texts))) NA_character_ else paste(texts, collapse = ", ")
}

in_days <- function(lengths) as.numeric(as.difftime(unclass(lengths), units = attr(lengths, "units")), units = "days")

# In the C locale R knows no encoding, and would spell out the bytes of a text in UTF-8.
in_utf8 <- function(texts) {
  if (Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")) {
    unmarked <- Encoding(texts) == "unknown" & validUTF8(texts)
    if (any(unmarked)) Encoding(texts[unmarked]) <- "UTF-8"
  }
  enc2utf8(texts)
}

# Returns the columns as a list of vectors.
# One that is a matrix or a data frame, as scale and aggregate leave them, is split up.
plain_columns <- function(columns) {
  columns <- as.list(columns)
  split_up <- function(label, cells) {
    if (length(dim(cells)) != 2) return(structure(list(cells), names = label))
    parts <- plain_columns(as.data.frame(cells))
    structure(parts, names = if (length(parts) == 1) label else paste(label, names(parts), sep = "."))
  }
  do.call(c, c(list(list()), unname(Map(split_up, names(columns), columns))))
}

encode_table <- function(name, columns) {
  columns <- plain_columns(columns)
  encoded <- Map(encode_column, columns, names(columns))
  described <- Map(function(label, column) c(list(name = in_utf8(label)), column[-1]), names(columns), encoded)
  list(
    description = list(name = name, rows = length(encoded[[1]]$cells), columns = unname(described)),
    data = lapply(encoded, function(column) writeBin(column$cells, raw(), endian = "little"))
  )
}

encode_column <- function(cells, label) {
  if (inherits(cells, "difftime") && !is_time_of_day(cells, label)) return(list(cells = in_days(cells), type = "days"))
  if (!is.numeric(cells) || inherits(cells, "integer64")) {
    texts <- if (inherits(cells, "hms")) clock_text(cells) else as_text(cells)
    levels <- unique(texts[!is.na(texts)])
    return(list(cells = match(texts, levels, nomatch = 0L) - 1L, type = "text", levels = I(levels)))
  }
  is_whole <- !anyNA(cells) && (is.integer(cells) || all(abs(cells) < 2^31 & cells == round(cells)))
  if (is_whole) list(cells = as.integer(cells), type = "whole") else list(cells = as.numeric(cells), type = "real")
}

# readr gives both 09:30 and a length of 00:15 as hms.
is_time_of_day <- function(cells, label) {
  inherits(cells, "hms") && !grepl("dur|length|weight|value", label, ignore.case = TRUE) &&
    all(unclass(cells) >= 0 & unclass(cells) < 86400, na.rm = TRUE)
}

clock_text <- function(cells) {
  seconds <- as.numeric(unclass(cells))
  written <- sprintf("%02.0f:%02.0f:%09.6f", seconds %/% 3600, seconds %/% 60 %% 60, seconds %% 60)
  ifelse(is.na(seconds), NA_character_, sub("[.]0+$", "", written))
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
