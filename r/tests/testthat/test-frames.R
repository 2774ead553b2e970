# The order of a frame's rows, its row names and its types change no result.

changes <- list(
  identity,
  function(frame) frame[rev(seq_len(nrow(frame))), ],
  function(frame) frame[order(frame[[ncol(frame)]]), ],
  function(frame) rbind(frame, frame)[-seq_len(nrow(frame)), ],
  function(frame) `rownames<-`(frame, NULL),
  function(frame) replace(frame, TRUE, lapply(frame, factor)),
  function(frame) replace(frame, TRUE, lapply(frame, as.character))
)

variants <- function(frame) {
  unlist(lapply(changes, function(first) lapply(changes, function(second) second(first(frame)))), recursive = FALSE)
}

by_name <- function(table, column) structure(table[[column]], names = as.character(table$name))

reached <- function(network, ...) {
  risks <- by_name(fb_simulate(network, model = "si", beta = 1, runs = 2, ...)$nodes, "risk")
  sort(names(risks)[risks == 1])
}

test_that("a frame names the same nodes in any shape", {
  for (nodes in list(1:5, c(5, 3, 1, 2, 4), c("\u00e9", "b", "007", "7", "x y"))) {
    path <- fb_network(data.frame(source = nodes[-5], target = nodes[-1]))
    people <- data.frame(name = nodes, role = c("visitor", "patient", "patient", "nurse", "doctor"))
    expected <- sort(as.character(nodes[1:3]))
    for (frame in variants(people)) {
      found <- reached(path, attributes = frame, immune_nodes = "role=nurse", infected_nodes = "role=visitor")
      expect_identical(found, expected)
    }
    for (frame in variants(people[4:5, ])) {
      expect_identical(reached(path, immune_nodes = frame, infected_nodes = people[1, ]), expected)
    }
    rule <- list(when = "at 0", whom = people[4, ], do = "vaccinate")
    expect_identical(reached(path, response = list(rule), infected_nodes = people[1, ]), expected)
  }
})

test_that("links are the same in any shape", {
  links <- data.frame(source = c("NA", "ZA", "BW", "NA"), target = c("ZA", "BW", "NA", "AO"), weight = c(1, 2.5, 4, 8))
  for (frame in variants(links)) {
    expect_warning(result <- fb_assess(frame), 'give drop_nodes="NA"')
    expect_mapequal(by_name(result$nodes, "strength"), c(`NA` = 13, ZA = 3.5, BW = 6.5, AO = 8))
  }
})

test_that("a mask needs names, and row numbers are doubted", {
  path <- igraph::make_ring(4, circular = FALSE)
  roles <- data.frame(role = c("patient", "patient", "nurse", "patient"), ward = 7)
  expect_error(reached(path, immune_nodes = roles$role == "nurse"), "TRUE and FALSE")
  expect_identical(reached(path, immune_nodes = c(`4` = FALSE, `3` = TRUE), infected_nodes = 1), c("1", "2"))
  expect_error(reached(path, attributes = roles), "which node each row is about")
  expect_warning(fb_info(path, attributes = roles[order(roles$role), ]), "numbers of its rows")
})

test_that("long whole numbers stay apart", {
  ids <- bit64::as.integer64("9007199254740992") + 0:2
  result <- fb_assess(data.frame(source = ids[1:2], target = ids[2:3]), attributes = data.frame(name = ids, age = 1:3))
  expect_identical(sort(result$nodes$name), ids)
})

test_that("a matrix is read by its labels", {
  links <- cbind(from = c(1, 2, 3), to = c(2, 3, 1), weight = c(1, 1, 8))
  expect_equal(fb_assess(links, directed = TRUE)$spectral_radius, 2, tolerance = 1e-6)
  weights <- matrix(c(0, 0, 8, 1, 0, 0, 0, 2, 0), 3, dimnames = list(letters[1:3], letters[1:3]))
  for (network in list(weights[, 3:1], as.data.frame(weights[c(2, 1, 3), 3:1]))) {
    expect_mapequal(by_name(fb_assess(network)$nodes, "strength"), c(a = 1, b = 2, c = 8))
  }
})

test_that("lengths of time are days, whatever the decimal mark", {
  usual <- options(OutDec = ",")
  on.exit(options(usual))
  visits <- data.frame(source = c("a", "b"), target = c("b", "c"), start = as.Date("2024-03-01") + c(0, 2))
  for (lengths in list(as.difftime(c(12, 36), units = "hours"), hms::hms(hours = c(12, 36)))) {
    visits$duration <- lengths
    runs <- fb_simulate(
      visits, replay = TRUE, no_repeat = TRUE, model = "si", chance = 0.5, infected_nodes = "c", runs = 4000, seed = 1,
      until = as.difftime(2, units = "weeks")
    )
    expect_lt(abs(by_name(runs$nodes, "risk")[["b"]] - (1 - 0.5^1.5)), 5 * 0.5 / sqrt(4000))
  }
})

test_that("a column may be a matrix", {
  people <- data.frame(name = 1:2)
  people$cost <- matrix(c(1.5, 1.5))
  people$place <- cbind(x = 1:2, y = 3:4)
  plan <- fb_protect(data.frame(source = 1, target = 2), attributes = people, cost = "cost", budget = "50%")
  expect_equal(plan$budget, 1.5)
})

test_that("options for Java keep their backslashes", {
  expect_identical(firebreak:::split_words("-Da=C:\\tmp\\ \"-Db=x y\""), c("-Da=C:\\tmp\\", "-Db=x y"))
})
