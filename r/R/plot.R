# Draws the charts of a page with R's own graphics.

plot.fb_result <- function(x, figure = 1, ...) {
  charts <- jsonlite::parse_json(spelled_out(told(state_of(x), "charts")))
  titles <- vapply(charts, `[[`, "", "title")
  place <- if (is.character(figure)) grep(tolower(figure), tolower(titles), fixed = TRUE)[1] else figure
  if (!place %in% seq_along(charts)) {
    choices <- paste0(seq_along(titles), ": ", titles, collapse = "; ")
    refuse("figure cannot be ", figure, if (length(charts)) paste("; choose from", choices) else "; there is none")
  }
  chart <- charts[[place]]
  if (chart$kind == "bars") draw_bars(chart$data) else draw_chart(chart$data)
  room <- graphics::par("pin")[1] / graphics::strwidth(chart$title, "inches", font = 2) * nchar(chart$title)
  title <- paste(strwrap(chart$title, max(16, room)), collapse = "\n")
  do.call(graphics::title, utils::modifyList(list(main = title, adj = 0, cex.main = 1), list(...)))
  invisible(x)
}

# The fonts of R's PDF device lack these letters.
spelled_out <- function(text) {
  words <- c(beta = "\u03b2", delta = "\u03b4", Psi = "\u03a8", rho = "\u03c1", tau = "\u03c4")
  for (word in names(words)) text <- gsub(words[[word]], word, text, fixed = TRUE)
  text
}

as_numbers <- function(values) vapply(values, function(value) if (is.null(value)) NA_real_ else value, 0)

draw_axis <- function(side, kind, most = Inf) {
  ticks <- graphics::axTicks(side)
  ticks <- ticks[ticks <= most]
  if (kind$whole) ticks <- ticks[ticks == round(ticks)]
  if (!is.null(kind$origin)) {
    moments <- as.POSIXct(86400 * (kind$origin + ticks), origin = "1970-01-01", tz = "UTC")
    return(graphics::axis(side, ticks, format(moments, if (all(ticks %% 1 == 0)) "%Y-%m-%d" else "%d %b %H:%M")))
  }
  graphics::axis(side, ticks, if (kind$share) paste0(signif(100 * ticks, 6), "%") else TRUE)
}

limits <- function(values, kind) {
  shown <- values[is.finite(values) & (!kind$logarithmic | values > 0)]
  if (length(shown)) range(shown, if (!kind$logarithmic) 0) else c(1, 10)
}

draw_chart <- function(chart) {
  traces <- Filter(function(trace) length(trace$rows) > 0, chart$traces)
  cells <- lapply(traces, function(trace) do.call(rbind, lapply(trace$rows, as_numbers)))
  reach <- Map(function(trace, rows) {
    if (trace$shape == "bins") return(list(x = c(rows[, 1] - 0.5, rows[, 2] + 0.5), y = rows[, 3]))
    list(x = rows[, 1], y = if (trace$shape == "points" && ncol(rows) > 2) rows[, 2] + rows[, 3] else rows[, -1])
  }, traces, cells)
  across <- limits(unlist(lapply(reach, `[[`, "x")), chart$x)
  marks <- Filter(function(mark) !mark$label %in% vapply(traces, `[[`, "", "name"), chart$marks)
  key <- legend_key(c(traces, lapply(marks, c, shape = "mark")))
  upward <- limits(unlist(lapply(reach, `[[`, "y")), chart$y)
  plot(
    NA,
    xlim = c(across[1], if (is.null(chart$end)) across[2] else chart$end),
    ylim = with_room(upward, key, chart$y$logarithmic), xlab = chart$x$name, ylab = chart$y$name,
    log = paste0("", if (chart$x$logarithmic) "x", if (chart$y$logarithmic) "y"), xaxt = "n", yaxt = "n", bty = "l"
  )
  draw_axis(1, chart$x)
  draw_axis(2, chart$y, upward[2] * 1.1)
  Map(draw_trace, traces, cells)
  for (mark in chart$marks) {
    graphics::segments(mark$x, upward[1], mark$x, upward[2], col = mark$colour, lty = 3)
  }
  draw_legend(key)
}

draw_trace <- function(trace, rows) {
  x <- rows[, 1]
  y <- rows[, 2]
  pale <- grDevices::adjustcolor(trace$colour, 0.2)
  if (trace$shape == "band") graphics::polygon(c(x, rev(x)), c(y, rev(rows[, 3])), col = pale, border = NA)
  if (trace$shape == "area") graphics::polygon(c(x, rev(x)), c(y, 0 * y), col = pale, border = NA)
  if (trace$shape %in% c("line", "area")) graphics::lines(x, y, col = trace$colour, lwd = 2)
  if (trace$shape == "bins") graphics::rect(x - 0.45, 0, y + 0.45, rows[, 3], col = trace$colour, border = NA)
  if (trace$shape == "points") {
    graphics::points(x, y, col = trace$colour, pch = 16)
    if (ncol(rows) > 2) graphics::segments(x, y - rows[, 3], x, y + rows[, 3], col = trace$colour)
  }
}

# Returns the legend's entries, and how many fit side by side in the panel; NULL if there is only one.
legend_key <- function(entries) {
  field <- function(name) vapply(entries, `[[`, "", name)
  key <- data.frame(label = field("label"), colour = field("colour"), shape = field("shape"))[!duplicated(field("label")), ]
  if (nrow(key) < 2) return(NULL)
  key$colour <- ifelse(key$shape == "band", grDevices::adjustcolor(key$colour, 0.2), key$colour)
  key$label <- paste0(key$label, "  ")
  widest <- max(graphics::strwidth(key$label, "inches", cex = 0.8)) + 3.5 * graphics::par("cin")[1] * graphics::par("cex")
  structure(key, columns = max(1, min(nrow(key), floor(graphics::par("pin")[1] / widest))))
}

# Stretches an axis at its upper end, so that the legend covers no data.
with_room <- function(ends, key, logarithmic = FALSE) {
  if (is.null(key)) return(ends)
  inches <- (ceiling(nrow(key) / attr(key, "columns")) + 1) * 0.8 * graphics::par("csi")
  stretch <- 1 / (1 - min(0.6, inches / graphics::par("pin")[2]))
  c(ends[1], if (logarithmic) ends[1] * (ends[2] / ends[1])^stretch else ends[1] + (ends[2] - ends[1]) * stretch)
}

draw_legend <- function(key) {
  if (is.null(key)) return()
  graphics::legend(
    "topleft", key$label, col = key$colour, ncol = attr(key, "columns"), bty = "n", cex = 0.8, seg.len = 1.5,
    lty = c(line = 1, area = 1, mark = 3)[key$shape], lwd = ifelse(key$shape == "mark", 1, 2),
    pch = c(points = 16, band = 15, bins = 15)[key$shape]
  )
}

draw_bars <- function(chart) {
  names <- unlist(chart$names)
  values <- lapply(chart$series, function(series) as_numbers(series$values))
  margins <- lapply(chart$series, function(series) if (length(series$margins)) as_numbers(series$margins) else 0)
  old <- graphics::par(mar = c(5, min(16, 2 + 0.5 * max(nchar(names))), 4, 2))
  on.exit(graphics::par(old))
  key <- legend_key(lapply(chart$series, function(series) {
    list(label = series$name, colour = series$colours[[1]], shape = "bins")
  }))
  plot(
    NA,
    xlim = limits(unlist(c(values, Map(`+`, values, margins), Map(`-`, values, margins))), chart$axis),
    ylim = with_room(c(length(names) + 0.5, 0.5), key),
    xlab = chart$axis$name, ylab = "", xaxt = "n", yaxt = "n", bty = "n"
  )
  draw_axis(1, chart$axis)
  graphics::axis(2, seq_along(names), names, las = 1, tick = FALSE)
  height <- 0.8 / length(values)
  for (number in seq_along(values)) {
    middle <- seq_along(names) - 0.4 + (number - 0.5) * height
    value <- values[[number]]
    colours <- unlist(chart$series[[number]]$colours)
    graphics::rect(0, middle - height / 2, value, middle + height / 2, col = colours, border = NA)
    graphics::segments(value - margins[[number]], middle, value + margins[[number]], middle)
  }
  draw_legend(key)
}
