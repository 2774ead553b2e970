% Written by python/tools/generate.py from the options of the command line. Change those, and run it again.
\encoding{UTF-8}
\name{fb_protect}
\alias{fb_protect}
\title{Find whom to immunize or which links to cut, and what that buys}
\description{Runs the command \code{firebreak protect}. Find whom to immunize or which links to cut, and what that buys.}
\usage{
fb_protect(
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
)
}
\arguments{
  \item{network}{A path, an igraph graph, a data frame of links, a square matrix, an fb_network, or the result of fb_generate.}
  \item{budget}{How many to remove: 25, 10\% or 0.1 (default: as many as plan, or else as few as put the disease below the threshold).}
  \item{remove}{nodes (default) or links.}
  \item{objective}{What to lower: cases, of a given disease in the real outbreak; or, for any disease, vc (default), psi, or threshold for the spectral radius.}
  \item{cost}{What each node costs. budget is then a sum of costs, or a percentage of all.}
  \item{strategy}{Any of optimize, degree, eigenvector, random, neighbours (of known first cases); for nodes also adaptive-degree, netshield, core, acquaintance; for links also share, weight (default: all).}
  \item{within}{Choose only within this group of nodes.}
  \item{exclude}{Nodes that the choice must not touch, as a,b, role=nurse or @FILE. Or the nodes themselves.}
  \item{plan}{Score your own plan too: nodes as a,b, role=nurse or @FILE, links as @FILE with source,target. Or the nodes themselves.}
  \item{effort}{How much work the search may do, as a multiple of the usual (default: 1).}
  \item{tolerance}{Relative accuracy of VC and Psi (default: 1e-6).}
  \item{model}{si, sis, sir, sirs, seir, rumor, or a model file (default: sir).}
  \item{r0}{In place of beta: so many times the threshold of the node equations.}
  \item{chance}{In place of beta, on a file with times: the chance that one contact infects.}
  \item{chance_per}{For spells: the time in which chance holds, such as 15min (default: one unit).}
  \item{beta}{The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1. In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of numbers is a range, except in a sweep, and rates by name are for layers.}
  \item{delta}{The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep, give a list.}
  \item{sigma}{SEIR: the rate of becoming infectious.}
  \item{omega}{SIRS: the rate of losing immunity.}
  \item{set}{Set a parameter of a model file.}
  \item{infected}{How many first cases: 25, 10\% or 0.1 (default: 1 node).}
  \item{infected_nodes}{The first cases, as a,b, role=nurse or @FILE. Or the nodes themselves.}
  \item{infected_among}{Draw the first cases from these nodes, such as role=nurse. Or the nodes themselves.}
  \item{value}{For cases: what each node counts for when it is infected (default: 1).}
  \item{cycle}{The period with which the contacts repeat, in the unit of results (default: the record's).}
  \item{runs}{How many runs for each plan (default: 1000, or 100 if the disease can recur or the network is large).}
  \item{until}{When each run ends (default: when it is over, or at a stated horizon).}
  \item{infectious_period}{fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2 or weibull:mean=5,shape=2.}
  \item{latent_period}{The same, for the time until a case is infectious.}
  \item{period}{The same, for any compartment of a model file.}
  \item{curve_csv}{Write each strategy's objective as its plan is carried out in order.}
  \item{out}{Write the network that the best plan leaves.}
  \item{format}{edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json, json-lines, dot or dl (default: recognised by content).}
  \item{directed}{Links lead only from source to target.}
  \item{undirected}{Links work both ways, whatever the file says.}
  \item{unweighted}{Give every link weight 1.}
  \item{weight}{The column or link attribute that is the weight.}
  \item{columns}{The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns into one name or time. Or each column's role in turn: source,skip,target.}
  \item{layer}{The column or link attribute that splits the links into layers, such as home and work.}
  \item{two_mode}{The two ends are different kinds of node: person 1 is not place 1.}
  \item{drop_nodes}{Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.}
  \item{header}{Whether a table's first row is a header.}
  \item{separator}{comma, semicolon, tab, bar or space.}
  \item{decimal}{The decimal mark of the weights: point or comma.}
  \item{encoding}{The text encoding, such as ISO-8859-2.}
  \item{sheet}{The sheet of an Excel workbook (default: the first).}
  \item{attributes}{A table of node attributes, with the names first. Or a data frame with the nodes in a column called name, node or id, or as the labels of its rows.}
  \item{from}{Leave out the contacts before this time, written as in the file.}
  \item{to}{Leave out those after it. A date includes its whole day.}
  \item{time_unit}{What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in days.}
  \item{date_order}{dmy, mdy or ymd, where the dates leave that open.}
  \item{csv}{Write the main table to a file.}
  \item{html}{Write a report: one page with figures, which works offline.}
  \item{title}{A title for the report.}
  \item{seed}{Make random results repeatable (default: drawn, and kept in the result).}
  \item{threads}{Threads to use (default: all). Results do not depend on it.}
  \item{quiet}{Show no progress.}
  \item{where}{Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several tests, or the values to keep under each column's name.}
  \item{contact_rate}{For stays: density (default), where each pair in a place has weight 1, or frequency, where it has 1/(n - 1).}
  \item{transfers}{For stays: make the places the nodes, linked by those who move between them.}
  \item{gap}{The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).}
  \item{present}{Who is there when: a table of name, start and end, or record for each node's first contact to its last. It implies replay. The table may be a data frame.}
  \item{secondary}{In place of beta: how many others a first case infects on average, which is an epidemiologist's R0.}
  \item{node_word}{What a node is: patient, or calf,calves (default: node).}
  \item{cases}{A line list of an outbreak under way: name, onset, and perhaps infected, recovered and isolated. It may be a data frame.}
  \item{tests}{Its tests: name, time and result. They may be a data frame.}
  \item{now}{The last time that the data cover. A date includes its day (default: with the last thing seen).}
  \item{start}{With cases or tests: when the outbreak began, as a time or a range A..B (default: any).}
  \item{reported}{The chance that a case is in the list, or a range such as 0.3..0.9 (default: 1).}
  \item{onset_delay}{How long a case is infectious before its onset: 2, or such as gamma:mean=2,shape=3 (default: 0).}
  \item{sensitivity}{The chance that a test finds what it detects, or a range (default: 1).}
  \item{specificity}{The chance that it is negative otherwise, or a range (default: 1).}
  \item{detects}{What a test detects, such as I,R for antibodies (default: the infected).}
  \item{draws}{How many independent draws the fit must be worth (default: 1000).}
  \item{patience}{How much work the fit may do before it gives up, as a multiple of the usual (default: 1).}
}
\value{An \code{\link{fb_result}}.}
\seealso{\link{firebreak} has examples.}
