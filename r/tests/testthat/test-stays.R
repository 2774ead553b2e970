# Stays and presence, given as data frames.

stays <- data.frame(
  patient = c("a", "b", "c", "d"), ward = c("x", "x", "x", "y"), bay = c("x1", "x1", "x2", "y1"),
  admitted = as.Date("2025-01-01") + c(0, 1, 2, 0), discharged = as.Date("2025-01-01") + c(1, 3, NA, 3)
)

test_that("a frame of stays is joined by its overlaps", {
  expect_equal(suppressWarnings(fb_info(stays))$network$links, 2)
  columns <- list(node = "patient", place = c("ward", "bay"), start = "admitted", end = "discharged")
  chosen <- suppressWarnings(fb_info(stays, columns = columns, where = list(patient = c("a", "b"), ward = "x")))
  expect_equal(chosen$file$layers, "ward, bay")
  expect_equal(chosen$network$links, 1)
  expect_error(fb_info(stays, where = stays$ward == "x"), "mask")
})

test_that("the absent are not infected", {
  present <- data.frame(start = c(0, 0, 5), end = c(4, 4, 9), name = 1:3)
  links <- data.frame(source = c(1, 1), target = c(2, 3))
  runs <- fb_simulate(links, present = present, model = "si", beta = 50, infected_nodes = 1, runs = 5)
  expect_equal(runs$nodes$risk[order(runs$nodes$name)], c(1, 1, 0))
})
