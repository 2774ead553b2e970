\name{firebreak}
\alias{firebreak}
\alias{firebreak-package}
\title{Epidemics on contact networks}
\description{
  Says how vulnerable a contact network is to an epidemic, how one would unfold, and where to cut. Each function, such as
  \code{\link{fb_assess}} or \code{\link{fb_simulate}}, runs the command of its name in one Java child process, and returns an
  \code{\link{fb_result}}.
}
\details{
  Java 17 or later must be in \env{JAVA_HOME} or on the \env{PATH}. \env{FIREBREAK_HEAP}, such as \code{16g}, limits its memory.

  A data frame of attributes or of nodes names them in a column called \code{name}, \code{node} or \code{id}, or else by row
  names that are not numbers. The order of its rows never matters. A \code{difftime} counts in days.

  Bad input signals an error of class \code{fb_input_error}, and whatever may change the answer a warning of class
  \code{fb_warning}. Without a \code{seed}, one is drawn from R's own generator.
}
\examples{
links <- data.frame(source = c("a", "b", "c", "c"), target = c("b", "c", "a", "d"))
result <- fb_assess(links)
result$viral_conductance$value
result$nodes

isolation <- list(list(when = "enters I", do = "isolate", after = 2))
runs <- fb_simulate(links, r0 = 2.5, delta = 1 / 4, runs = 1000, seed = 1, response = isolation)
head(runs$series)
plot(runs)
}
