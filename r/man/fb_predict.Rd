% Written by python/tools/generate.py from the options of the command line. Change those, and run it again.
\encoding{UTF-8}
\name{fb_predict}
\alias{fb_predict}
\title{Predict the course of an outbreak from equations}
\description{Runs the command \code{firebreak predict}. Predict the course of an outbreak from equations.}
\usage{
fb_predict(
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
)
}
\arguments{
  \item{network}{A path, an igraph graph, a data frame of links, a square matrix, an fb_network, or the result of fb_generate. Leave it out to give degrees.}
  \item{model}{si, sis, sir, sirs, seir, rumor, or a model file (default: sir).}
  \item{beta}{The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1. In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of numbers is a range, except in a sweep, and rates by name are for layers.}
  \item{r0}{In place of beta: so many times the threshold of the node equations.}
  \item{chance}{In place of beta, on a file with times: the chance that one contact infects.}
  \item{chance_per}{For spells: the time in which chance holds, such as 15min (default: one unit).}
  \item{delta}{The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep, give a list.}
  \item{sigma}{SEIR: the rate of becoming infectious.}
  \item{omega}{SIRS: the rate of losing immunity.}
  \item{set}{Set a parameter of a model file.}
  \item{infected}{How many first cases: 25, 10\% or 0.1 (default: 1 node).}
  \item{infected_nodes}{The first cases, as a,b, role=nurse or @FILE. Or the nodes themselves.}
  \item{infected_among}{Draw the first cases from these nodes, such as role=nurse. Or the nodes themselves.}
  \item{infected_degree}{Take the first cases from the nodes of this degree.}
  \item{immune_nodes}{Nodes that cannot be infected, as a,b, role=nurse or @FILE. Or the nodes themselves.}
  \item{replay}{Play the contacts in their order. The file must have times.}
  \item{cycle}{The period with which the contacts repeat, in the unit of results (default: the record's).}
  \item{no_repeat}{Play them once; the disease then runs its course without contacts.}
  \item{start}{When the first cases appear, written as in the file, or random (default: where the cycle begins). With cases or tests, a time or a range A..B (default: any).}
  \item{time}{continuous (default), or discrete, where rates are probabilities for a step.}
  \item{contacts}{Discrete time: use each link with the chance that so many tries in a step give it; a number, all (default) or @ATTRIBUTE. In sweep, a list.}
  \item{no_reinfection}{Discrete time: a node cannot recover and be infected in one step.}
  \item{degrees}{In place of a network: powerlaw:gamma=3,min=3,max=1000, poisson:mean=6, or a file of degrees.}
  \item{size}{The population with degrees (default: 1000000).}
  \item{mixing}{Degree correlations: a number from 0 to below 1, or a file of k, k' and P(k'|k).}
  \item{method}{homogeneous, degree, correlated, node, message, pair or exact (default: node; correlated with degrees).}
  \item{excess_degree}{Degree and correlated methods: a case cannot infect its own source.}
  \item{second_order}{Discrete SIS on degree classes: use the expansion to second order.}
  \item{until}{The last time (default: when the outbreak settles).}
  \item{points}{How many times to report (default: 101).}
  \item{nodes_csv}{Write each node's probabilities at the end.}
  \item{node_series_csv}{Write each node's probabilities at every time.}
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
}
\value{An \code{\link{fb_result}}.}
\seealso{\link{firebreak} has examples.}
