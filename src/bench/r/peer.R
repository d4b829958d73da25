# Times R's survey package on the benchmark's data. Arguments: the folder that holds the data, and the job.
# It prints, for generated and for supplied weights, its median time in seconds and one standard error.
# Without arguments it prints its versions.
suppressPackageStartupMessages(library(survey))
arguments <- commandArgs(trailingOnly = TRUE)
if (length(arguments) == 0) {
  cat(sprintf("R %s, survey %s, BLAS %s\n", getRversion(), packageVersion("survey"), basename(dirname(extSoftVersion()[["BLAS"]]))))
  quit()
}
names <- readLines(file.path(arguments[1], "names.txt"))
path <- file.path(arguments[1], "columns.bin")
numbers <- matrix(readBin(path, "double", file.size(path) / 8, endian = "big"), ncol = length(names), dimnames = list(NULL, names))
replicates <- grepl("^rw", names)
d <- as.data.frame(numbers[, !replicates])
d$region <- factor(d$region)
d$grade <- factor(d$grade)

generate <- function() {
  as.svrepdesign(svydesign(~psu, strata = ~stratum, weights = ~w, data = d, nest = TRUE), type = "Fay", fay.rho = 0.5, mse = TRUE)
}
# R chooses other half-samples than we do. With ours in their place, the results can be compared digit by digit.
generated <- generate()
generated$repweights <- compressWeights(unname(round(numbers[, replicates] / d$w, 1)))
designs <- list(
  generated = generated,
  supplied = svrepdesign(data = d, weights = ~w, repweights = numbers[, replicates], combined.weights = TRUE,
                         type = "Fay", rho = 0.5, mse = TRUE))
rm(numbers)
model <- ~x1 + x2 + x3 + x4 + sex + region
margins <- list(data.frame(sex = 0:1, Freq = c(11e6, 9e6)), data.frame(region = factor(0:3), Freq = c(4e6, 5e6, 5e6, 6e6)))

# Each is the work that is timed, and then what gives the standard error to compare.
error <- function(position) function(found) SE(found)[position]
jobs <- list(
  design = list(function(design) generate(), function(made) SE(svytotal(~y, made))),
  mean = list(function(design) svymean(~y, design), error(1)),
  domains = list(function(design) svyby(~y, ~domain, design, svymean), error(1)),
  quartiles = list(function(design) svyquantile(~y, design, 1:3 / 4, interval.type = "quantile", df = 79), error(1)),
  woodruff = list(function(design) svyquantile(~y, design, 1:3 / 4, df = 79), error(1)),
  linear = list(function(design) svyglm(update(model, y ~ .), design), error(2)),
  logistic = list(function(design) svyglm(update(model, event ~ .), design, family = quasibinomial()), error(2)),
  # svyolr would take a column named w for every replicate's weights. It stops its replicates so early that their
  # standard error has about two digits, so the first coefficient is compared.
  ordinal = list(function(design) { design$variables$w <- NULL; svyolr(update(model, grade ~ .), design) },
                 function(found) coef(found)[1]),
  cox = list(function(design) svycoxph(Surv(days, event) ~ x1 + x2 + x3 + x4 + sex + region, design, method = "breslow"), error(1)),
  raking = list(function(design) rake(design, list(~sex, ~region), margins, control = list(maxit = 50, epsilon = 1e-7)),
                function(raked) SE(svymean(~y, raked))))

job <- jobs[[arguments[2]]]
for (design in if (arguments[2] == "design") designs[1] else designs) {
  times <- c()
  while (length(times) < 5 && sum(times) < 5) times <- c(times, system.time(found <- job[[1]](design))[["elapsed"]])
  cat(sprintf("%.6f %.17g\n", median(times), job[[2]](found)))
}
