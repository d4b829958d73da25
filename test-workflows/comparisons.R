# Writes the reference values of comparisons.json to expected/.
# Run from this folder: Rscript comparisons.R. The committed files come from R 4.2.2 with survey 4.1-1.
suppressPackageStartupMessages(library(survey))
options(survey.replicates.mse = TRUE)

expect <- function(name, table) write.csv(table, paste0("expected/comparisons-", name, ".csv"), row.names = FALSE, na = "")
figures <- function(x) data.frame(estimate = as.vector(coef(x)), se = as.vector(SE(x)))
combine <- function(x, factors) do.call(rbind, apply(factors, 1, function(row) figures(svycontrast(x, row))))
means <- function(formula, by, design, ...) svyby(formula, by, design, svymean, covmat = TRUE, ...)

people <- read.csv("data/people.csv")
linearised <- svydesign(~psu, strata = ~stratum, weights = ~weight, nest = TRUE, data = people)
jackknife <- as.svrepdesign(linearised, type = "JKn")

expect("standardised", 100 * combine(means(~owner, ~sex + region, linearised), diag(2) %x% t(c(0.4, 0.6))))
adults <- update(subset(linearised, age >= 20), older = age >= 45)
expect("us-2000", combine(means(~income, ~older, adults), t(c(100149, 95701) / 195850)))

cells <- means(~income, ~sex + region, jackknife, return.replicates = TRUE)
expect("reference", combine(means(~income, ~sex + region, jackknife), diag(2) %x% t(c(-1, 1))))
sizes <- means(~income, ~half, linearised)
expect("trend", combine(sizes, t(c(-1, 1))))
expect("rest", combine(means(~income, ~sex, linearised), rbind(c(1, -1), c(-1, 1))))

ratios <- list(quote(m.north / f.north), quote(m.south / f.south))
expect("ratios", do.call(rbind, lapply(ratios, function(ratio) figures(svycontrast(cells, ratio)))))
expect("linearised-ratios", do.call(rbind, lapply(ratios, function(ratio) figures(svycontrast(means(~income, ~sex + region, linearised), ratio)))))
expect("both", data.frame(se = as.vector(SE(cells)), se_linearised = as.vector(SE(means(~income, ~sex + region, linearised)))))

stopifnot(!anyDuplicated(people$income))
expect("ranks", data.frame(p_value = svyranktest(income ~ sex, linearised, test = "median")$p.value))
share <- figures(svymean(~owner, jackknife))
expect("shares", data.frame(statistic = rep(((share$estimate - 0.45) / share$se)^2, 3)))
