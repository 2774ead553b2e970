\name{fb_result}
\alias{fb_result}
\alias{fb_save}
\alias{print.fb_result}
\alias{plot.fb_result}
\alias{as.list.fb_result}
\title{What a command found}
\description{
  \code{result$name} gives a table as a data frame, or else a key of the command's JSON, the \code{finding} or the
  \code{summary}. \code{names(result)} lists them. Some tables make the command run again, from the same seed, when they are
  first read.
}
\usage{
\method{print}{fb_result}(x, ...)
\method{plot}{fb_result}(x, figure = 1, ...)
\method{as.list}{fb_result}(x, ...)
fb_save(result, path)
}
\arguments{
  \item{x, result}{A result.}
  \item{figure}{One of the page's charts, by its place or a part of its title.}
  \item{path}{The HTML file to write the page to. It works offline.}
  \item{...}{For \code{plot}, passed to \code{\link[graphics]{title}}.}
}
\value{\code{as.list} returns the command's whole JSON. The others are called for what they print, draw or write.}
\examples{
ring <- fb_generate("ring", nodes = 20)
course <- fb_predict(ring, beta = 2)
names(course)
plot(course)
fb_save(course, tempfile(fileext = ".html"))
}
