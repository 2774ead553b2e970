moves <- data.frame(
  source = c(5, 6, 5, 1), target = c(1, 5, 2, 9),
  date = as.Date(c("2024-03-02", "2024-03-01", "2024-03-10", "2024-03-20"))
)

test_that("sentinels go into a rule", {
  line <- data.frame(source = c("a", "b"), target = c("b", "c"))
  watch <- fb_sentinels(
    line, directed = TRUE, budget = 1, model = "si", beta = 1, infected_nodes = "a", exclude = "a", effort = 0
  )
  expect_equal(watch$plan$name, "b")
  rule <- list(when = "at 0", whom = watch$plan, do = "isolate")
  runs <- fb_simulate(line, directed = TRUE, model = "si", beta = 1, infected_nodes = "a", response = list(rule))
  expect_equal(runs$response$cases, 1)
})

test_that("roots may be a vector or a frame with dates", {
  expect_equal(fb_trace(moves, directed = TRUE, nodes = c(1, 2))$common_sources$name, c(5, 6))
  found <- data.frame(name = c(1, 2), date = as.Date("2024-03-10"))
  traced <- fb_trace(moves, directed = TRUE, nodes = found, back = as.difftime(8, units = "days"), forward = 10)
  expect_equal(traced$common_sources$name, 5)
  expect_equal(traced$at_risk_nodes$name, 9)
})
