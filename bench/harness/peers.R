# Rscript peers.R covMcd|CovOgk FILE ROWS COLUMNS
# Replaces the rows in FILE (float64, row by row) by the seconds taken and then the covariance.
arguments <- commandArgs(trailingOnly = TRUE)
shape <- as.integer(arguments[3:4])
x <- matrix(readBin(arguments[2], "double", prod(shape)), shape[1], byrow = TRUE)
suppressMessages(library(rrcov))
estimate <- switch(arguments[1],
  covMcd = function() robustbase::covMcd(x)$cov,
  CovOgk = function() getCov(CovOgk(x))
)
set.seed(0)
times <- c()
while (sum(times) < 1) {
  start <- Sys.time()
  covariance <- estimate()
  times <- c(times, as.double(Sys.time() - start, units = "secs"))
}
writeBin(c(min(times), covariance), arguments[2])
