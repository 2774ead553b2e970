% Written by python/tools/generate.py from the options of the command line. Change those, and run it again.
\encoding{UTF-8}
\name{fb_assess}
\alias{fb_assess}
\title{Measure how vulnerable a network is to an epidemic, and which nodes make it so}
\description{Runs the command \code{firebreak assess}. Measure how vulnerable a network is to an epidemic, and which nodes make it so.}
\usage{
fb_assess(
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
)
}
\arguments{
  \item{network}{A path, an igraph graph, a data frame of links, a square matrix, an fb_network, or the result of fb_generate.}
  \item{measures}{Any of radius, thresholds, vc, psi, shares, curves (default: all but curves, and shares only up to a million links, or 300,000 with weights).}
  \item{tolerance}{Relative accuracy of VC and Psi (default: 1e-6).}
  \item{top}{How many nodes to list (default: 10).}
  \item{group_by}{Add up the shares by a node attribute.}
  \item{beta}{The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1. In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of numbers is a range, except in a sweep, and rates by name are for layers.}
  \item{delta}{That disease's recovery rate (default: 1).}
  \item{nodes_csv}{Write each node's share and exposure.}
  \item{links_csv}{Write each link's share.}
  \item{out}{Write the network with each node's results, as .graphml (for Gephi) or .gml.}
  \item{r0}{In place of beta: so many times the threshold of the node equations.}
  \item{chance}{In place of beta, on a file with times: the chance that one contact infects.}
  \item{chance_per}{For spells: the time in which chance holds, such as 15min (default: one unit).}
  \item{replay}{Add the threshold and the viral conductance of the contacts in their order. It needs delta.}
  \item{cycle}{The period with which the contacts repeat, in the unit of results (default: the record's).}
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
