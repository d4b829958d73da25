# Shared by the scripts that write src/test/resources/reference. Run them from the project's root.
suppressPackageStartupMessages(library(survey))
options(survey.replicates.mse = TRUE)
folder <- "src/test/resources/reference"
tight <- glm.control(epsilon = 1e-14, maxit = 100)

put <- function(table, name) write.csv(table, file.path(folder, name), row.names = FALSE, na = "", quote = FALSE)
take <- function(name) read.csv(file.path(folder, name), check.names = FALSE, na.strings = "")

# Each script lists its cases in an index, so that the tests miss one that is lost.
script <- basename(sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE)))
written <- character()

# A case: where its figures come from, the commands to run, and the rows that the last one must give.
# The first `keys` columns identify a row. In a command, @name is a file here and ~name a temporary one.
# A case that has figures for only some of the result's rows says how many `rows` there are in all.
case <- function(name, source, commands, keys, expected, tolerance = 1e-10, rows = NULL) {
  written <<- c(written, name)
  writeLines(written, file.path(folder, sub("R$", "index", script)))
  out <- file(file.path(folder, paste0(name, ".case")), "w")
  writeLines(c(sprintf("source = R %s, survey %s: %s", getRversion(), packageVersion("survey"), source),
               paste("run =", commands), paste("keys =", keys), paste("tolerance =", format(tolerance)),
               if (!is.null(rows)) paste("rows =", rows), ""), out)
  write.csv(expected, out, row.names = FALSE, na = "", quote = FALSE)
  close(out)
}

figures <- function(x) data.frame(estimate = as.vector(coef(x)), se = as.vector(unlist(SE(x))))

# Rubin's rules. mitools leaves the factor 1 + 1/M out of the degrees of freedom of Barnard and Rubin (1999), so those
# come from the paper's formula.
combined <- function(results, df) {
  pooled <- mitools::MIcombine(results)
  total <- diag(as.matrix(vcov(pooled)))
  share <- (1 + 1 / length(results)) * apply(rbind(sapply(results, coef)), 1, var) / total
  data.frame(estimate = coef(pooled), se = sqrt(total), df = 1 / (1 / pooled$df + (df + 3) / ((df + 1) * df * (1 - share))))
}

# The designs of sample.csv, each beside the options that give it.
designs <- function(d) {
  signs <- as.matrix(take("matrix.csv"))
  halves <- function(rho) 1 + (1 - rho) * t(signs[, d$stratum]) * ifelse(d$psu == 1, 1, -1)
  supplied <- function(factors, scale) {
    svrepdesign(data = d, weights = ~w, repweights = factors, combined.weights = FALSE, type = "other",
                scale = scale, rscales = rep(1, ncol(factors)), mse = TRUE)
  }
  list(brr = supplied(halves(0), 1 / 16), fay = supplied(halves(0.3), 1 / (16 * 0.49)),
       jkn = as.svrepdesign(svydesign(~cluster, strata = ~block, weights = ~w, data = d, nest = TRUE), type = "JKn"))
}
BRR <- "@sample.csv --weight w --strata stratum --psu psu --matrix @matrix.csv"
FAY <- paste(BRR, "--fay 0.3")
JKN <- "@sample.csv --weight w --strata block --psu cluster --method jkn"
COLUMNS <- "@sample.csv --weight w --replicate-weights rw --fay 0.3"
