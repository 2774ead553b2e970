\name{fb_network}
\alias{fb_network}
\alias{print.fb_network}
\title{Keep a network for many calls}
\description{
  Makes a network that is handed to Java and read only once. A file is read at the first call, and again only when a call reads
  it in another way.
}
\usage{fb_network(source, ...)}
\arguments{
  \item{source}{A path, an igraph graph, a data frame of links, a square matrix, or the result of \code{\link{fb_generate}}.}
  \item{...}{How to read it in every call, such as \code{directed = TRUE}, \code{weight = "hours"} or \code{attributes}.}
}
\value{An object that every function takes as its network.}
\examples{
chain <- fb_network(data.frame(source = 1:3, target = 2:4), directed = TRUE)
fb_spreaders(chain, beta = 2, seed = 1)$nodes
}
