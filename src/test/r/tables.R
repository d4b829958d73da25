# Reference cases for two-way tables, categorical models, diagnostics and variance functions.
source("src/test/r/common.R")
d <- take("sample.csv")
d$ages <- factor(d$agegroup)
des <- designs(d)

for (name in c("fay", "jkn")) {
  design <- des[[name]]
  design$degf <- c(fay = 12, jkn = 17)[[name]]
  command <- paste("crosstab", c(fay = FAY, jkn = JKN)[name], "--rows region --columns agegroup")
  tests <- lapply(c("F", "Wald", "adjWald"), function(kind) svychisq(~region + agegroup, design, statistic = kind))
  case(paste0("independence-", name), "svychisq", paste(command, "--table tests"), 1,
       data.frame(test = c("rao-scott-f", "wald", "adjusted-wald"),
                  t(sapply(tests, function(one) setNames(c(one$statistic, one$parameter, one$p.value), c("statistic", "df1", "df2", "p_value"))))), 1e-9, rows = c(fay = 6, jkn = 5)[[name]])
  first <- svychisq(~region + agegroup, design, statistic = "Chisq")
  case(paste0("first-order-", name), "svychisq(statistic = 'Chisq')", paste(command, "--table tests"), 1,
       data.frame(test = "rao-scott-chi-square", df1 = 6, p_value = first$p.value), 1e-9, rows = c(fay = 6, jkn = 5)[[name]])
}

men <- subset(des$fay, sex == 1)
grid <- expand.grid(region = sort(unique(d$region)), agegroup = 1:4)
shares <- svymean(~interaction(region, ages), men, deff = "replace")
across <- svyby(~ages, ~region, men, svymean)
down <- svyby(~region, ~ages, men, svymean)
transposed <- c(t(matrix(1:12, 4)))
case("crosstab", "svytotal, svymean and svyby on a subset", paste("crosstab", FAY, "--rows region --columns agegroup --by sex"), 4,
     cbind(sex = 1, rbind(cbind(grid, statistic = "count", figures(svytotal(~interaction(region, ages), men))),
                          cbind(grid, statistic = "cell-proportion", figures(shares)),
                          cbind(grid, statistic = "row-proportion", figures(across)),
                          cbind(grid, statistic = "column-proportion", figures(down)[transposed, ]),
                          cbind(region = NA, agegroup = 1:4, statistic = "cell-proportion", figures(svymean(~ages, men))))), rows = 126)
case("crosstab-deff", "svymean(deff = 'replace')", paste("crosstab", FAY, "--rows region --columns agegroup --by sex"), 4,
     cbind(sex = 1, grid, statistic = "cell-proportion", deff = as.vector(deff(shares))), rows = 126)

factors <- weights(des$brr, "replication")
table_of <- function(f) prop.table(xtabs(d$w * f ~ d$region + d$agegroup))
signs <- Reduce(`+`, lapply(1:16, function(r) {
  other <- table_of(2 - factors[, r])
  table_of(factors[, r]) > outer(rowSums(other), colSums(other))
}))
case("chapman", "McCarthy's (1969) formula", paste("crosstab", BRR, "--rows region --columns agegroup --table tests --complements half"), 1,
     data.frame(test = "chapman", statistic = sum((signs - mean(signs))^2) / (16 / 4 * (1 + 2 / pi * asin(1 / 11)))), rows = 6)

# Weighted least squares. The corrected errors and the F test come by another route than the engine's: ordinary
# regression of the replicates' unweighted estimates on their residual contrasts gives the same coefficients.
wls <- function(functions, design, x, df) {
  found <- withReplicates(design, functions)
  f <- as.vector(coef(found))
  s <- as.matrix(vcov(found))
  classical <- solve(t(x) %*% solve(s, x))
  b <- classical %*% t(x) %*% solve(s, f)
  plain <- solve(crossprod(x), t(x))
  residual <- t(qr.Q(qr(x), complete = TRUE)[, -seq_len(ncol(x)), drop = FALSE])
  m <- nrow(residual)
  within <- residual %*% s %*% t(residual)
  slopes <- plain %*% s %*% t(residual) %*% solve(within)
  stopifnot(all.equal(b, plain %*% f - slopes %*% residual %*% f))
  misfit <- c(t(residual %*% f) %*% solve(within, residual %*% f))
  scatter <- df * (plain %*% s %*% t(plain) - slopes %*% within %*% t(slopes)) / (df - m)
  list(coefficients = data.frame(estimate = c(b), se_classical = sqrt(diag(classical)), se = sqrt(diag(scatter) * (1 + misfit / df)), df = df - m),
       fit = data.frame(test = "(Goodness of fit)", chi_square = misfit, df1 = m,
                        p_value = pf(misfit * (df - m + 1) / (df * m), m, df - m + 1, lower.tail = FALSE)),
       fitted = data.frame("function" = f, fitted = c(x %*% b), check.names = FALSE))
}
cells <- function(w, data) xtabs(w ~ data$ill + data$region + data$sex)
populations <- expand.grid(region = factor(c("east", "north", "west")), sex = factor(1:2))
x <- model.matrix(~sex + region, populations, contrasts.arg = list(sex = "contr.sum", region = "contr.sum"))
terms <- paste(c("(Intercept)", "sex=1", "region=east", "region=north"), "[ill=0]")
for (kind in c("generalised-logits", "proportions")) {
  fit <- wls(function(w, data) {
    n <- cells(w, data)
    c(if (kind == "proportions") n[1, , ] / (n[1, , ] + n[2, , ]) else log(n[1, , ] / n[2, , ]))
  }, des$jkn, x, 17)
  command <- paste("catmodel", JKN, "--response ill --factors sex,region --function", kind)
  case(paste0("wls-", kind), "weighted least squares on withReplicates", command, 1, cbind(term = terms, fit$coefficients), 1e-9)
  case(paste0("wls-fit-", kind), "weighted least squares on withReplicates", paste(command, "--table tests"), 1, fit$fit, 1e-9, rows = 4)
  case(paste0("wls-fitted-", kind), "weighted least squares on withReplicates", paste(command, "--table fitted"), 3,
       cbind(populations, ill = 0, fit$fitted), 1e-9, rows = 12)
}
every <- expand.grid(ill = factor(0:1), region = factor(c("east", "north", "west")), sex = factor(1:2))
x <- model.matrix(~sex + region + ill + sex:ill, every, contrasts.arg = list(sex = "contr.sum", region = "contr.sum", ill = "contr.sum"))
fit <- wls(function(w, data) { n <- c(cells(w, data)); log(n[-12] / n[12]) }, des$jkn, sweep(x[-12, -1], 2, x[12, -1]), 17)
terms <- c("sex=1", "region=east", "region=north", "ill=0", "sex=1:ill=0")
LOG_LINEAR <- paste("catmodel", JKN, "--factors sex,region,ill")
case("wls-log-linear", "weighted least squares on withReplicates", paste(LOG_LINEAR, "--terms sex,region,ill,sex:ill"), 1,
     cbind(term = terms, fit$coefficients), 1e-9)
put(setNames(data.frame(x), c("one", terms)), "design-matrix.csv")
case("wls-design-matrix", "weighted least squares on withReplicates", paste(LOG_LINEAR, "--design-matrix @design-matrix.csv"), 1,
     cbind(term = terms, fit$coefficients), 1e-9)

# Richards and Freeman's comparison on the example data: Wald tests of sex by pressure within each age group, from the
# covariance matrix of the proportions.
towns <- read.csv("examples/towns.csv")
towns$cell <- interaction(towns$pressure, towns$age, towns$sex)
direct <- with(towns, do.call(cbind, Map(function(z, g, size) ifelse(zone != z, 1, size * (group == g)), rep(1:2, c(4, 8)), c(1:4, 1:8), rep(c(4, 8), c(4, 8)))))
variance_stratum <- with(towns, ifelse(certain == 1, stratum - 12, (stratum + 1) %/% 2))
first_half <- with(towns, ifelse(certain == 1, subsample, stratum) %% 2 == 1)
plan <- 2 * hadamard(19) - 1
stopifnot(nrow(plan) == 20)
colnames(plan) <- c(paste0(seq(1, 23, 2), "+", seq(2, 24, 2)), 25:32)
put(plan, "towns-matrix.csv")
halves <- 1 + t(plan[, variance_stratum]) * ifelse(first_half, 1, -1)
methods <- list(direct = list(direct, 1 / rep(c(12, 56), c(4, 8)), "--strata zone --psu group --method zones"),
                halves = list(halves, rep(1 / 20, 20), paste("--strata stratum --psu town --certainty certain --second-stage subsample",
                                                             "--sort-by subsample --single-psu collapse --matrix @towns-matrix.csv")))
put(data.frame(contrast = "older", "sex=female:pressure=border(age=50+)" = 1:0, "sex=female:pressure=high(age=50+)" = 0:1, check.names = FALSE), "contrasts.csv")
for (name in names(methods)) {
  design <- svrepdesign(data = towns, weights = ~weight, repweights = methods[[name]][[1]], combined.weights = FALSE,
                        type = "other", scale = 1, rscales = methods[[name]][[2]])
  p <- svymean(~cell, design)
  wald <- function(ages) {
    contrast <- kronecker(t(c(1, -1)), kronecker(ages, cbind(diag(2), -1)))
    linear <- contrast %*% diag(1 / coef(p))
    value <- contrast %*% log(coef(p))
    c(t(value) %*% solve(linear %*% vcov(p) %*% t(linear), value))
  }
  case(paste0("towns-", name), "Wald tests on svymean by the delta method",
       paste("catmodel examples/towns.csv --weight weight", methods[[name]][[3]], "--factors sex,age,pressure --linearise",
             "--terms age,sex(age),pressure(age),sex:pressure(age) --contrasts @contrasts.csv --table tests"), 1,
       data.frame(test = c("sex:pressure(age)", "older"), chi_square = c(wald(diag(2)), wald(t(0:1))), df1 = c(4, 2)), 1e-9, rows = 5)
}

ratios <- function(f) colSums(f * d$w * d$y) / colSums(f * d$w * d$visits)
full <- ratios(cbind(rep(1, nrow(d))))
half <- ratios(factors)
other <- ratios(2 - factors)
both <- mean(c(half, other))
about <- function(values, centre) mean((values - centre)^2)
average <- about(c(half, other), full)
difference <- mean((half - other)^2) / 4
case("diagnostics", "McCarthy's (1969) formulas",
     c(paste("design", BRR, "--complements average -o ~design.json"),
       "estimate @sample.csv --design ~design.json --ratio y/visits --table replicates -o ~replicates.csv",
       "diagnose ~replicates.csv --design ~design.json"), 1,
     data.frame(variable = "y/visits", mean_halves = mean(half), mean_complements = mean(other), mean_replicates = both,
                differential_bias = (both - full) / sqrt(average), quenouille = 2 * full - both, variance = average,
                variance_centred = about(c(half, other), both), variance_half = about(half, full),
                variance_half_centred = about(half, mean(half)), variance_complement = about(other, full),
                variance_complement_centred = about(other, mean(other)), variance_difference = difference,
                half_vs_average = about(half, full) / average - 1, difference_vs_average = difference / average - 1,
                correlation = 1 - 16 / 15 * about(half, mean(half)) / (2 * difference), correlation_expected = 14 / 30,
                se_change = sqrt(average) - sqrt(about(c(half, other), both)), se_change_bound = abs(both - full)), 1e-9)

totals <- svyby(~visits, ~region + agegroup + sex, des$fay, svytotal, deff = "replace")
estimates <- cbind(totals[1:3], figures(totals), deft = sqrt(totals$DEff.visits), n = c(table(d$region, d$agegroup, d$sex)))
put(estimates, "estimates.csv")
each <- split(estimates, estimates$sex)
case("gvf-root-n", "lm on the log scale", "gvf @estimates.csv --by sex", 1,
     data.frame(sex = 1:2, a = sapply(each, function(e) exp(coef(lm(log(se) ~ offset(-log(n) / 2), e)))), mean_deft = sapply(each, function(e) mean(e$deft))))
curve <- glm(I((se / estimate)^2) ~ I(1 / estimate), Gamma("identity"), estimates, start = c(0.05, 100), control = glm.control(1e-16, 1000))
case("gvf-rel-variance", "glm(family = Gamma('identity'))", "gvf @estimates.csv --model rel-variance --points 2000,10000 --table look-up", 1,
     data.frame(estimate = c("2000", "10000"), se = c(2000, 10000) * sqrt(predict(curve, data.frame(estimate = c(2000, 10000))))), 1e-7)
case("gvf-design-effect", "the definition", "gvf @estimates.csv --model design-effect --table smoothed", 3,
     cbind(estimates[1:3], smoothed_se = with(estimates, se / deft * mean(deft))))
