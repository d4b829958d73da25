# One job on a file in which each row is a PSU, from the CSV file on. It prints one standard error to compare.
suppressPackageStartupMessages(library(survey))
arguments <- commandArgs(trailingOnly = TRUE)
d <- data.table::fread(arguments[1], data.table = FALSE)
design <- svydesign(~1, strata = ~stratum, weights = ~w, data = d)
figure <- switch(arguments[2],
  DOMAINS = SE(svyby(~y, ~domain, subset(design, domain <= 700), svymean))[1],
  QUARTILES = SE(svyby(~y, ~state, design, svyquantile, quantiles = c(0.25, 0.5, 0.75), df = degf(design)))[1, 1],
  LOGISTIC = SE(svyglm(ill ~ x + y + sex + factor(age), design, family = quasibinomial(), control = glm.control(1e-12)))["x"],
  CROSSTAB = svychisq(~age + health, design)$statistic)
cat(sprintf("%.17g\n", figure))
