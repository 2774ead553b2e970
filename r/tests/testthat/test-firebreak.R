triangle <- data.frame(source = c(1, 2, 100000), target = c(2, 100000, 1))

test_that("every command has a function with its options", {
  firebreak:::connect()
  for (command in firebreak:::ask(list(do = "commands"))$commands) {
    arguments <- names(formals(getExportedValue("firebreak", paste0("fb_", command$name))))
    options <- vapply(command$options, `[[`, "", "name")
    expect_setequal(setdiff(arguments, c("network", "networks", "responses", "kind")), options)
  }
})

test_that("isolated nodes, attributes and the kind of names survive", {
  # A regular graph of degree k has a viral conductance of k / 2, which isolated nodes dilute.
  graph <- igraph::add_vertices(igraph::make_full_graph(3), 1)
  igraph::V(graph)$role <- c("nurse", "nurse", "patient", NA)
  result <- fb_assess(graph, group_by = "role")
  expect_equal(result$viral_conductance$value, 0.75, tolerance = 1e-5)
  expect_identical(sort(result$nodes$name), 1:4)
  expect_setequal(result$groups$name, c("nurse", "patient", ""))
  expect_setequal(fb_assess(triangle)$nodes$name, c(1, 2, 100000))
  expect_equal(fb_assess(triangle, attributes = data.frame(name = c(1, 7), role = "x"))$network$nodes, 4)
})

test_that("a matrix and a graph keep weight and direction", {
  names <- c("\u00e9, \"a\"", "007", "NA")
  weights <- matrix(c(0, 0, 8, 1, 0, 0, 0, 1, 0), 3, dimnames = list(names, names))
  graph <- igraph::graph_from_adjacency_matrix(weights, weighted = TRUE)
  for (network in list(weights, Matrix::Matrix(weights, sparse = TRUE), graph)) {
    result <- fb_assess(network)
    expect_equal(result$spectral_radius, 2, tolerance = 1e-6)
    expect_equal(result$nodes$strength[match(names, result$nodes$name)], c(1, 1, 8))
  }
})

test_that("times survive", {
  day <- as.POSIXct("2024-03-01 09:00", tz = "Europe/Paris") + 86400 * c(1, 0)
  for (time in list(c(2, 1), as.Date(day), day)) {
    contacts <- data.frame(source = c("a", "b"), target = c("b", "c"), time = time)
    for (network in list(contacts, igraph::graph_from_data_frame(contacts, directed = FALSE))) {
      chains <- fb_trace(network)$chains
      expect_equal(chains$outgoing_chain[match(c("a", "c"), chains$name)], c(1, 2))
    }
  }
  expect_warning(fb_assess(contacts), "replay keeps the order", class = "fb_warning")
})

test_that("rules, plans and lists of nodes are R's own values", {
  pair <- data.frame(source = "a", target = "b")
  isolation <- list(list(when = "enters I", do = "isolate", after = 1))
  compared <- fb_whatif(pair, list(isolation = isolation), model = "si", beta = 1, runs = 10000, seed = 1, until = 20)
  expect_equal(compared$scenarios$name, c("no response", "isolation"))
  expect_lt(abs(compared$scenarios$cases[2] - (2 - exp(-1))), 4.5 * 0.5 / sqrt(10000))
  path <- fb_network(igraph::make_ring(5, circular = FALSE))
  plan <- fb_protect(path, budget = 1, model = "si", beta = 1, infected_nodes = 1, effort = 0.01)$plan
  expect_identical(plan$name, 2L)
  runs <- fb_simulate(path, model = "si", beta = 1, infected_nodes = c(3, 4), immune_nodes = plan, runs = 2)
  expect_equal(runs$nodes$risk[order(runs$nodes$name)], c(0, 0, 1, 1, 1))
  expect_equal(nrow(runs$events), 6)
  cut <- fb_protect(path, remove = "links", plan = cbind(2, 3), strategy = "own")
  expect_equal(unlist(cut$plan[c("source", "target")]), c(source = 2, target = 3))
})

test_that("bad input names the argument", {
  expect_error(fb_simulate(triangle, beta = 1, infected_nodes = 9), "^infected_nodes: ", class = "fb_input_error")
  expect_error(fb_simulate(triangle, beta = "much"), "beta", class = "fb_input_error")
  expect_error(fb_assess(), "network is missing", class = "fb_input_error")
  expect_error(fb_assess(triangle)$nothing, "it has", class = "fb_input_error")
})

test_that("every result prints, plots and saves", {
  network <- fb_generate("barabasi-albert", nodes = 30, mean_degree = 4, seed = 1)
  results <- list(
    fb_info(network), fb_assess(network), fb_compare(list(hubs = network, triangle = triangle)),
    fb_predict(degrees = "poisson:mean=4", beta = 1), fb_sweep(network, beta = c(0.2, 0.5)),
    fb_simulate(network, beta = 1), fb_spreaders(network, beta = 1), fb_protect(network, budget = 1, effort = 0)
  )
  for (result in results) {
    expect_output(print(result), substr(result$finding, 1, 20), fixed = TRUE)
    grDevices::pdf(NULL)
    grDevices::dev.control("enable")
    plot(result)
    expect_gt(length(grDevices::recordPlot()[[1]]), 5)
    grDevices::dev.off()
  }
  expect_match(readLines(fb_save(result, tempfile()), 1), "<!doctype html>", ignore.case = TRUE)
})

test_that("results outlive an interruption, a dead process, saving and a fork", {
  runs <- lapply(1:4, function(copy) fb_simulate(triangle, beta = 1, seed = 1))
  expected <- runs[[1]]$series
  setTimeLimit(elapsed = 1, transient = TRUE)
  expect_error(fb_simulate(triangle, beta = 1, runs = 2e9), "time limit")
  setTimeLimit()
  expect_identical(unserialize(serialize(runs[[2]], NULL))$series, expected)
  forks <- parallel::mclapply(1:2, function(fork) runs[[3]]$series, mc.cores = if (.Platform$OS.type == "unix") 2 else 1)
  expect_identical(forks, list(expected, expected))
  firebreak:::bridge$process$kill()
  expect_identical(runs[[4]]$series, expected)
})
