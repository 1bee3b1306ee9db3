# Rscript many.R DetMCD|FastMCD|OGK FILE COUNT ROWS COLUMNS
# Replaces the COUNT tables in FILE (float64, row by row) by their covariances.
arguments <- commandArgs(trailingOnly = TRUE)
shape <- as.integer(arguments[3:5])
values <- matrix(readBin(arguments[2], "double", prod(shape)), ncol = shape[1])
estimate <- switch(arguments[1],
  DetMCD = function(x) robustbase::covMcd(x, nsamp = "deterministic")$cov,
  FastMCD = function(x) robustbase::covMcd(x)$cov,
  OGK = function(x) rrcov::getCov(rrcov::CovOgk(x))
)
set.seed(0)
one <- function(column) suppressWarnings(estimate(matrix(column, shape[2], byrow = TRUE)))
writeBin(as.double(apply(values, 2, one)), arguments[2])
