# Written by python/tools/generate.py from the options of the command line. Change those, and run it again.

fb_info <- function(
  network, out = NULL, format = NULL, directed = FALSE, undirected = FALSE,
  unweighted = FALSE, weight = NULL, columns = NULL, layer = NULL,
  two_mode = FALSE, drop_nodes = NULL, header = NULL, separator = NULL,
  decimal = NULL, encoding = NULL, sheet = NULL, attributes = NULL, from = NULL,
  to = NULL, time_unit = NULL, date_order = NULL, csv = NULL, html = NULL,
  title = NULL, seed = NULL, threads = NULL, quiet = FALSE, where = NULL,
  contact_rate = NULL, transfers = FALSE, gap = NULL, present = NULL,
  node_word = NULL
) {
  run_command("info", environment())
}

fb_assess <- function(
  network, measures = NULL, tolerance = NULL, top = NULL, group_by = NULL,
  beta = NULL, delta = NULL, nodes_csv = NULL, links_csv = NULL, out = NULL,
  r0 = NULL, chance = NULL, chance_per = NULL, replay = FALSE, cycle = NULL,
  format = NULL, directed = FALSE, undirected = FALSE, unweighted = FALSE,
  weight = NULL, columns = NULL, layer = NULL, two_mode = FALSE,
  drop_nodes = NULL, header = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, sheet = NULL, attributes = NULL, from = NULL, to = NULL,
  time_unit = NULL, date_order = NULL, csv = NULL, html = NULL, title = NULL,
  seed = NULL, threads = NULL, quiet = FALSE, where = NULL, contact_rate = NULL,
  transfers = FALSE, gap = NULL, present = NULL, secondary = NULL,
  node_word = NULL
) {
  run_command("assess", environment())
}

fb_compare <- function(
  networks, measures = NULL, tolerance = NULL, top = NULL, format = NULL,
  directed = FALSE, undirected = FALSE, unweighted = FALSE, weight = NULL,
  columns = NULL, layer = NULL, two_mode = FALSE, drop_nodes = NULL,
  header = NULL, separator = NULL, decimal = NULL, encoding = NULL,
  sheet = NULL, attributes = NULL, from = NULL, to = NULL, time_unit = NULL,
  date_order = NULL, csv = NULL, html = NULL, title = NULL, seed = NULL,
  threads = NULL, quiet = FALSE, where = NULL, contact_rate = NULL,
  transfers = FALSE, gap = NULL, present = NULL, node_word = NULL
) {
  run_command("compare", environment())
}

fb_predict <- function(
  network = NULL, model = NULL, beta = NULL, r0 = NULL, chance = NULL,
  chance_per = NULL, delta = NULL, sigma = NULL, omega = NULL, set = NULL,
  infected = NULL, infected_nodes = NULL, infected_among = NULL,
  infected_degree = NULL, immune_nodes = NULL, replay = FALSE, cycle = NULL,
  no_repeat = FALSE, start = NULL, time = NULL, contacts = NULL,
  no_reinfection = FALSE, degrees = NULL, size = NULL, mixing = NULL,
  method = NULL, excess_degree = FALSE, second_order = FALSE, until = NULL,
  points = NULL, nodes_csv = NULL, node_series_csv = NULL, format = NULL,
  directed = FALSE, undirected = FALSE, unweighted = FALSE, weight = NULL,
  columns = NULL, layer = NULL, two_mode = FALSE, drop_nodes = NULL,
  header = NULL, separator = NULL, decimal = NULL, encoding = NULL,
  sheet = NULL, attributes = NULL, from = NULL, to = NULL, time_unit = NULL,
  date_order = NULL, csv = NULL, html = NULL, title = NULL, seed = NULL,
  threads = NULL, quiet = FALSE, where = NULL, contact_rate = NULL,
  transfers = FALSE, gap = NULL, present = NULL, secondary = NULL,
  node_word = NULL
) {
  run_command("predict", environment())
}

fb_sweep <- function(
  network = NULL, model = NULL, beta = NULL, r0 = NULL, chance = NULL,
  chance_per = NULL, delta = NULL, sigma = NULL, omega = NULL, set = NULL,
  infected = NULL, infected_nodes = NULL, infected_among = NULL,
  infected_degree = NULL, immune_nodes = NULL, replay = FALSE, cycle = NULL,
  no_repeat = FALSE, start = NULL, time = NULL, contacts = NULL,
  no_reinfection = FALSE, degrees = NULL, size = NULL, mixing = NULL,
  method = NULL, excess_degree = FALSE, second_order = FALSE, runs = NULL,
  until = NULL, infectious_period = NULL, latent_period = NULL, period = NULL,
  major = NULL, annealed = FALSE, mean_steps = FALSE, exact_contacts = FALSE,
  format = NULL, directed = FALSE, undirected = FALSE, unweighted = FALSE,
  weight = NULL, columns = NULL, layer = NULL, two_mode = FALSE,
  drop_nodes = NULL, header = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, sheet = NULL, attributes = NULL, from = NULL, to = NULL,
  time_unit = NULL, date_order = NULL, csv = NULL, html = NULL, title = NULL,
  seed = NULL, threads = NULL, quiet = FALSE, imported = NULL, where = NULL,
  contact_rate = NULL, transfers = FALSE, gap = NULL, present = NULL,
  networks = NULL, secondary = NULL, outside = NULL, node_word = NULL
) {
  run_command("sweep", environment())
}

fb_simulate <- function(
  network = NULL, model = NULL, beta = NULL, r0 = NULL, chance = NULL,
  chance_per = NULL, delta = NULL, sigma = NULL, omega = NULL, set = NULL,
  infected = NULL, infected_nodes = NULL, infected_among = NULL,
  infected_degree = NULL, immune_nodes = NULL, replay = FALSE, cycle = NULL,
  no_repeat = FALSE, start = NULL, time = NULL, contacts = NULL,
  no_reinfection = FALSE, degrees = NULL, size = NULL, mixing = NULL,
  response = NULL, rule = NULL, group_by = NULL, runs = NULL, until = NULL,
  points = NULL, infectious_period = NULL, latent_period = NULL, period = NULL,
  major = NULL, annealed = FALSE, mean_steps = FALSE, exact_contacts = FALSE,
  final_only = FALSE, quasi_stationary = FALSE, nodes_csv = NULL,
  events_csv = NULL, format = NULL, directed = FALSE, undirected = FALSE,
  unweighted = FALSE, weight = NULL, columns = NULL, layer = NULL,
  two_mode = FALSE, drop_nodes = NULL, header = NULL, separator = NULL,
  decimal = NULL, encoding = NULL, sheet = NULL, attributes = NULL, from = NULL,
  to = NULL, time_unit = NULL, date_order = NULL, csv = NULL, html = NULL,
  title = NULL, seed = NULL, threads = NULL, quiet = FALSE, imported = NULL,
  where = NULL, contact_rate = NULL, transfers = FALSE, gap = NULL,
  present = NULL, secondary = NULL, outside = NULL, node_word = NULL,
  cases = NULL, tests = NULL, now = NULL, reported = NULL, onset_delay = NULL,
  sensitivity = NULL, specificity = NULL, detects = NULL, draws = NULL,
  patience = NULL
) {
  run_command("simulate", environment())
}

fb_whatif <- function(
  network, responses = NULL, model = NULL, r0 = NULL, chance = NULL,
  chance_per = NULL, beta = NULL, delta = NULL, sigma = NULL, omega = NULL,
  set = NULL, infected = NULL, infected_nodes = NULL, infected_among = NULL,
  infected_degree = NULL, immune_nodes = NULL, replay = FALSE, cycle = NULL,
  no_repeat = FALSE, start = NULL, time = NULL, contacts = NULL,
  no_reinfection = FALSE, degrees = NULL, size = NULL, mixing = NULL,
  response = NULL, rule = NULL, group_by = NULL, runs = NULL, until = NULL,
  points = NULL, infectious_period = NULL, latent_period = NULL, period = NULL,
  major = NULL, annealed = FALSE, mean_steps = FALSE, exact_contacts = FALSE,
  final_only = FALSE, node_word = NULL, series_csv = NULL, nodes_csv = NULL,
  format = NULL, directed = FALSE, undirected = FALSE, unweighted = FALSE,
  weight = NULL, columns = NULL, layer = NULL, two_mode = FALSE,
  drop_nodes = NULL, header = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, sheet = NULL, attributes = NULL, from = NULL, to = NULL,
  time_unit = NULL, date_order = NULL, csv = NULL, html = NULL, title = NULL,
  seed = NULL, threads = NULL, quiet = FALSE, imported = NULL, where = NULL,
  contact_rate = NULL, transfers = FALSE, gap = NULL, present = NULL,
  secondary = NULL, outside = NULL, cases = NULL, tests = NULL, now = NULL,
  reported = NULL, onset_delay = NULL, sensitivity = NULL, specificity = NULL,
  detects = NULL, draws = NULL, patience = NULL
) {
  run_command("whatif", environment())
}

fb_infer <- function(
  network, model = NULL, beta = NULL, secondary = NULL, r0 = NULL,
  chance = NULL, chance_per = NULL, delta = NULL, sigma = NULL, omega = NULL,
  set = NULL, infected = NULL, infected_nodes = NULL, infected_among = NULL,
  imported = NULL, outside = NULL, immune_nodes = NULL, replay = FALSE,
  cycle = NULL, no_repeat = FALSE, start = NULL, time = NULL, contacts = NULL,
  no_reinfection = FALSE, cases = NULL, tests = NULL, now = NULL,
  reported = NULL, onset_delay = NULL, sensitivity = NULL, specificity = NULL,
  detects = NULL, draws = NULL, patience = NULL, infectious_period = NULL,
  latent_period = NULL, period = NULL, top = NULL, links_csv = NULL,
  draws_csv = NULL, format = NULL, directed = FALSE, undirected = FALSE,
  unweighted = FALSE, weight = NULL, columns = NULL, layer = NULL, where = NULL,
  two_mode = FALSE, drop_nodes = NULL, header = NULL, separator = NULL,
  decimal = NULL, encoding = NULL, sheet = NULL, attributes = NULL, from = NULL,
  to = NULL, time_unit = NULL, date_order = NULL, contact_rate = NULL,
  transfers = FALSE, gap = NULL, present = NULL, csv = NULL, html = NULL,
  title = NULL, node_word = NULL, seed = NULL, threads = NULL, quiet = FALSE
) {
  run_command("infer", environment())
}

fb_spreaders <- function(
  network, model = NULL, beta = NULL, r0 = NULL, chance = NULL,
  chance_per = NULL, delta = NULL, sigma = NULL, omega = NULL, set = NULL,
  immune_nodes = NULL, replay = FALSE, cycle = NULL, no_repeat = FALSE,
  start = NULL, time = NULL, contacts = NULL, no_reinfection = FALSE,
  response = NULL, rule = NULL, group_by = NULL, runs = NULL, until = NULL,
  infectious_period = NULL, latent_period = NULL, period = NULL, major = NULL,
  exact_contacts = FALSE, top = NULL, out = NULL, format = NULL,
  directed = FALSE, undirected = FALSE, unweighted = FALSE, weight = NULL,
  columns = NULL, layer = NULL, two_mode = FALSE, drop_nodes = NULL,
  header = NULL, separator = NULL, decimal = NULL, encoding = NULL,
  sheet = NULL, attributes = NULL, from = NULL, to = NULL, time_unit = NULL,
  date_order = NULL, csv = NULL, html = NULL, title = NULL, seed = NULL,
  threads = NULL, quiet = FALSE, rivals_csv = NULL, where = NULL,
  contact_rate = NULL, transfers = FALSE, gap = NULL, present = NULL,
  secondary = NULL, node_word = NULL
) {
  run_command("spreaders", environment())
}

fb_trace <- function(
  network, node = NULL, strict = FALSE, format = NULL, directed = FALSE,
  undirected = FALSE, unweighted = FALSE, weight = NULL, columns = NULL,
  layer = NULL, two_mode = FALSE, drop_nodes = NULL, header = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, sheet = NULL,
  attributes = NULL, from = NULL, to = NULL, time_unit = NULL,
  date_order = NULL, csv = NULL, html = NULL, title = NULL, seed = NULL,
  threads = NULL, quiet = FALSE, where = NULL, contact_rate = NULL,
  transfers = FALSE, gap = NULL, present = NULL, node_word = NULL, nodes = NULL,
  back = NULL, forward = NULL
) {
  run_command("trace", environment())
}

fb_protect <- function(
  network, budget = NULL, remove = NULL, objective = NULL, cost = NULL,
  strategy = NULL, within = NULL, exclude = NULL, plan = NULL, effort = NULL,
  tolerance = NULL, model = NULL, r0 = NULL, chance = NULL, chance_per = NULL,
  beta = NULL, delta = NULL, sigma = NULL, omega = NULL, set = NULL,
  infected = NULL, infected_nodes = NULL, infected_among = NULL, value = NULL,
  cycle = NULL, runs = NULL, until = NULL, infectious_period = NULL,
  latent_period = NULL, period = NULL, curve_csv = NULL, out = NULL,
  format = NULL, directed = FALSE, undirected = FALSE, unweighted = FALSE,
  weight = NULL, columns = NULL, layer = NULL, two_mode = FALSE,
  drop_nodes = NULL, header = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, sheet = NULL, attributes = NULL, from = NULL, to = NULL,
  time_unit = NULL, date_order = NULL, csv = NULL, html = NULL, title = NULL,
  seed = NULL, threads = NULL, quiet = FALSE, where = NULL, contact_rate = NULL,
  transfers = FALSE, gap = NULL, present = NULL, secondary = NULL,
  node_word = NULL, cases = NULL, tests = NULL, now = NULL, start = NULL,
  reported = NULL, onset_delay = NULL, sensitivity = NULL, specificity = NULL,
  detects = NULL, draws = NULL, patience = NULL
) {
  run_command("protect", environment())
}

fb_sentinels <- function(
  network, budget = NULL, objective = NULL, cost = NULL, strategy = NULL,
  within = NULL, exclude = NULL, plan = NULL, effort = NULL, model = NULL,
  beta = NULL, secondary = NULL, r0 = NULL, chance = NULL, chance_per = NULL,
  delta = NULL, sigma = NULL, omega = NULL, set = NULL, infected = NULL,
  infected_nodes = NULL, infected_among = NULL, imported = NULL, outside = NULL,
  immune_nodes = NULL, replay = FALSE, cycle = NULL, no_repeat = FALSE,
  start = NULL, check_from = NULL, time = NULL, contacts = NULL,
  no_reinfection = FALSE, runs = NULL, until = NULL, infectious_period = NULL,
  latent_period = NULL, period = NULL, format = NULL, directed = FALSE,
  undirected = FALSE, unweighted = FALSE, weight = NULL, columns = NULL,
  layer = NULL, where = NULL, two_mode = FALSE, drop_nodes = NULL,
  header = NULL, separator = NULL, decimal = NULL, encoding = NULL,
  sheet = NULL, attributes = NULL, from = NULL, to = NULL, time_unit = NULL,
  date_order = NULL, contact_rate = NULL, transfers = FALSE, gap = NULL,
  present = NULL, csv = NULL, html = NULL, title = NULL, node_word = NULL,
  seed = NULL, threads = NULL, quiet = FALSE
) {
  run_command("sentinels", environment())
}

fb_generate <- function(
  kind, network = NULL, out = NULL, nodes = NULL, mean_degree = NULL,
  links = NULL, sides = NULL, rewire = NULL, alpha = NULL, degrees = NULL,
  sizes = NULL, p_in = NULL, p_out = NULL, probabilities = NULL,
  transmission = NULL, assortativity = NULL, moves = NULL, hub = NULL,
  format = NULL, directed = FALSE, undirected = FALSE, unweighted = FALSE,
  weight = NULL, columns = NULL, layer = NULL, two_mode = FALSE,
  drop_nodes = NULL, header = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, sheet = NULL, attributes = NULL, from = NULL, to = NULL,
  time_unit = NULL, date_order = NULL, csv = NULL, seed = NULL, threads = NULL,
  quiet = FALSE, where = NULL, contact_rate = NULL, transfers = FALSE,
  gap = NULL, present = NULL, ages = NULL, households = NULL, contacts = NULL,
  places = NULL
) {
  run_command("generate", environment())
}
