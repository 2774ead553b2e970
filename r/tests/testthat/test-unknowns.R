# Ranges, rates by layer and a census, as R writes them.

links <- data.frame(source = c("a", "b"), target = c("b", "c"), kind = c("home", "work"))

test_that("a pair is a range, except in a sweep", {
  result <- fb_simulate(links, layer = "kind", beta = list(home = 1, work = c(0, 0.5)), delta = c(1, 3))
  expect_equal(unlist(result$model$parameters), c(delta = 2, beta_home = 1, beta_work = 0.25))
  expect_equal(fb_sweep(links, beta = 1, delta = c(1, 3))$values$delta, c(1, 3))
})

test_that("a census in vectors and a matrix gives a network with layers", {
  groups <- c("young", "old")
  school <- matrix(c(4, 0, 0, 0), 2, dimnames = list(groups, groups))
  town <- fb_generate(
    "population", nodes = 200, ages = c(young = 1, old = 1), households = c(`2` = 1), contacts = list(school = school)
  )
  expect_equal(c(table(town$links$layer)), c(home = 100, school = 200))
  expect_equal(fb_simulate(town, layer = "layer", beta = c(home = 1e9, school = 0))$final_sizes$nodes, 2)
})
