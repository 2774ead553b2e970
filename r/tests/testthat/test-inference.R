# Line lists and tests as data frames.

pair <- data.frame(source = "a", target = "b")

test_that("a line list gives the posterior and its draws", {
  # b escapes for two units of time, so the prior's rate of 0.4 becomes 2.4.
  cases <- data.frame(name = "a", onset = 0.5, recovered = 2.5)
  fit <- fb_infer(pair, cases = cases, delta = 0.5, now = 5, draws = 4000, seed = 1)
  expect_true(fit$converged)
  expect_equal(sort(unique(fit$draws$chain)), 1:4)
  expect_lt(abs(mean(fit$draws$beta) - 1 / 2.4), 4 / 2.4 / sqrt(4000))
})

test_that("dates of a frame are days, and a pair is a range", {
  cases <- data.frame(patient = c("a", "b"), onset = as.Date("2024-03-01"), recovered = as.Date(c("2024-03-03", NA)))
  tests <- data.frame(patient = "b", date = as.Date("2024-03-02"), result = TRUE)
  start <- as.Date(c("2024-02-28", "2024-03-01"))
  ahead <- fb_simulate(pair, cases = cases, tests = tests, beta = 1, delta = 0.5, reported = c(0.5, 1), start = start)
  expect_equal(list(ahead$now, ahead$past_cases), list("2024-03-04", 2))
})

test_that("a bad row is named", {
  expect_error(fb_infer(pair, cases = data.frame(name = c("a", "zed"), onset = 0:1), delta = 1), "cases, row 2: .*'zed'")
})
