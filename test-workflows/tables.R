# Writes the reference values of crosstabs.json, categorical.json, towns.json and diagnostics.json to expected/.
# Run from this folder: Rscript tables.R. The committed files come from R 4.2.2 with survey 4.1-1.
suppressPackageStartupMessages(library(survey))
options(survey.replicates.mse = TRUE)

expect <- function(.name, ...) {
  write.csv(data.frame(..., check.names = FALSE, row.names = NULL), paste0("expected/", .name, ".csv"), row.names = FALSE, na = "")
}
supplied <- function(data, factors, coefficients, df) {
  design <- svrepdesign(data = data, weights = ~weight, repweights = factors, combined.weights = FALSE, type = "other",
                        scale = 1, rscales = coefficients)
  design$degf <- df
  design
}

people <- read.csv("data/people.csv")
jackknife <- as.svrepdesign(svydesign(~psu, strata = ~stratum, weights = ~weight, nest = TRUE, data = people), type = "JKn")
halves <- 1 + t(as.matrix(read.csv("data/matrix.csv")))[people$stratum, ] * ifelse(people$psu == 1, 1, -1)

# Survey Crosstab ------------------------------------------------------------------------------------------------

grid <- expand.grid(statistic = c("count", "cell-proportion", "row-proportion", "column-proportion"),
                    owner = c(0, 1, NA), sex = c("f", "m", NA), stringsAsFactors = FALSE)[3:1]
margins <- is.na(grid$sex) + is.na(grid$owner)
grid <- grid[margins == 0 | grid$statistic == "count" | (margins == 1 & grid$statistic == "cell-proportion"), ]
cells <- withReplicates(jackknife, function(w, data) unlist(Map(function(sex, owner, statistic) {
  row <- is.na(sex) | data$sex == sex
  column <- is.na(owner) | data$owner == owner
  sum(w[row & column]) / switch(statistic, "count" = 1, "cell-proportion" = sum(w), "row-proportion" = sum(w[row]), sum(w[column]))
}, grid$sex, grid$owner, grid$statistic), use.names = FALSE))
expect("crosstab-cells", grid, estimate = coef(cells), se = SE(cells), ci_high = coef(cells) + qt(0.95, 6) * SE(cells))

independence <- function(formula, design) {
  tests <- lapply(c("F", "Chisq", "Wald", "adjWald"), function(kind) svychisq(formula, design, statistic = kind))
  data.frame(test = c("rao-scott-f", "rao-scott-chi-square", "wald", "adjusted-wald", "pearson"),
             p_value = c(sapply(tests, `[[`, "p.value"), NA),
             statistic = c(tests[[1]]$statistic, qchisq(tests[[2]]$p.value, tests[[2]]$parameter, lower.tail = FALSE),
                           tests[[3]]$statistic, tests[[4]]$statistic, tests[[2]]$statistic))
}
expect("crosstab-tests", independence(~sex + owner, jackknife))
expect("crosstab-groups", do.call(rbind, lapply(c("north", "south"), function(own) {
  part <- subset(jackknife, region == own)
  part$degf <- 6
  cbind(region = own, independence(~sex + owner, part))
})))

# Chapman's statistic, by McCarthy's (1969) formula.
chapman <- function(data, rows, columns, factors) {
  shares <- function(f) prop.table(xtabs(data$weight * f ~ data[[rows]] + data[[columns]]))
  signs <- Reduce(`+`, lapply(seq_len(ncol(factors)), function(r) {
    other <- shares(2 - factors[, r])
    shares(factors[, r]) > outer(rowSums(other), colSums(other))
  }))
  sum((signs - mean(signs))^2) / (ncol(factors) / 4 * (1 + 2 / pi * asin(1 / (length(signs) - 1))))
}
usual <- independence(~sex + owner, supplied(people, halves, rep(1 / 8, 8), 6))[c("test", "statistic")]
expect("crosstab-halves", usual)
expect("crosstab-chapman", rbind(usual[1:4, ], list("chapman", chapman(people, "sex", "owner", halves)), usual[5, ]))

# Categorical Model ----------------------------------------------------------------------------------------------

# Weighted least squares, with the variances multiplied by (d + W)/(d - m) because the weights are estimated.
wls <- function(functions, x, df = 6) {
  found <- withReplicates(jackknife, functions)
  f <- as.vector(coef(found))
  s <- as.matrix(vcov(found))
  classical <- solve(t(x) %*% solve(s, x))
  b <- c(classical %*% t(x) %*% solve(s, f))
  misfit <- c(t(f - x %*% b) %*% solve(s, f - x %*% b))
  spare <- nrow(x) - ncol(x)
  se <- sqrt(diag(classical) * (df + misfit) / (df - spare))
  list(coefficients = data.frame(estimate = b, se, se_classical = sqrt(diag(classical)), df = df - spare,
                                 ci_high = b + qt(0.975, df - spare) * se),
       tests = data.frame(chi_square = c(misfit, b^2 / diag(classical)),
                          p_value = c(pf(misfit * (df - spare + 1) / (df * spare), spare, df - spare + 1, lower.tail = FALSE),
                                      2 * pt(-abs(b / se), df - spare))),
       fitted = data.frame("function" = f, fitted = c(x %*% b), check.names = FALSE))
}
counts <- function(w, data) xtabs(w ~ data$owner + data$region + data$sex)
x <- cbind(1, sex = c(1, 1, -1, -1), region = c(1, -1, 1, -1))
terms <- c("(Intercept)", "sex=f", "region=north")
logits <- wls(function(w, data) { n <- counts(w, data); c(log(n[1, , ] / n[2, , ])) }, x)
expect("categorical-logits", term = paste(terms, "[owner=0]"), logits$coefficients)
expect("categorical-tests", test = c("(Goodness of fit)", "(Intercept)", "sex", "region"), logits$tests)
expect("categorical-fitted", expand.grid(owner = 0:1, region = c("north", "south"), sex = c("f", "m")),
       logits$fitted[c(1, NA, 2, NA, 3, NA, 4, NA), ])
expect("categorical-matrix", term = c("level", "women", "north"), logits$coefficients)
shares <- wls(function(w, data) { n <- counts(w, data); c(n[1, , ] / (n[1, , ] + n[2, , ])) }, x)
expect("categorical-proportions", term = paste(terms, "[owner=0]"), shares$coefficients)
# The saturated log-linear model of a 2 by 2 table has its coefficients in closed form.
saturated <- withReplicates(jackknife, function(w, data) {
  c(rbind(c(1, 1, -1, -1), c(1, -1, 1, -1), c(1, -1, -1, 1)) %*% log(c(xtabs(w ~ data$owner + data$sex))) / 4)
})
expect("categorical-saturated", term = c("sex=f", "owner=0", "sex=f:owner=0"), estimate = coef(saturated), se = SE(saturated))
expect("categorical-covariances", covariance = as.vector(vcov(saturated)))

# Plausible values in both nodes ---------------------------------------------------------------------------------

# Whether each of three plausible values exceeds 45, combined by Rubin's rules.
high <- 1 * (as.matrix(people[c("PV1", "PV2", "PV3")]) > 45)
colnames(high) <- paste0("high", 1:3)
write.csv(cbind(people[c("stratum", "psu", "weight", "sex")], high), "data/people-high.csv", row.names = FALSE)
pooled <- function(statistic) {
  each <- lapply(1:3, function(m) withReplicates(jackknife, function(w, data) statistic(xtabs(w ~ high[, m] + data$sex))))
  values <- sapply(each, coef)
  data.frame(estimate = rowMeans(values), se = sqrt(rowMeans(sapply(each, SE)^2) + 4 / 3 * apply(values, 1, var)))
}
expect("categorical-plausible", pooled(function(n) c(rbind(c(1, 1, -1, -1), c(1, -1, 1, -1), c(1, -1, -1, 1)) %*% log(c(n)) / 4)))
expect("crosstab-plausible", pooled(function(n) unlist(Map(function(sex, level, statistic) {
  row <- is.na(sex) | colnames(n) == sex
  column <- is.na(level) | rownames(n) == level
  sum(n[column, row]) / switch(statistic, "count" = 1, "cell-proportion" = sum(n), "row-proportion" = sum(n[, row]), sum(n[column, ]))
}, grid$sex, grid$owner, grid$statistic), use.names = FALSE)))

# Richards and Freeman's comparison ------------------------------------------------------------------------------

towns <- read.csv("../examples/towns.csv")
towns$cell <- interaction(towns$pressure, towns$age, towns$sex)
sizes <- rep(c(4, 8), c(4, 8))
direct <- with(towns, do.call(cbind, Map(function(z, g, size) ifelse(zone != z, 1, size * (group == g)), rep(1:2, c(4, 8)), c(1:4, 1:8), sizes)))
plan <- 2 * hadamard(19) - 1
colnames(plan) <- c(paste0(seq(1, 23, 2), "+", seq(2, 24, 2)), 25:32)
write.csv(plan, "data/towns-matrix.csv", row.names = FALSE)
pairs <- with(towns, 1 + t(plan[, ifelse(certain == 1, stratum - 12, (stratum + 1) %/% 2)]) * ifelse(ifelse(certain == 1, subsample, stratum) %% 2 == 1, 1, -1))
methods <- list(direct = supplied(towns, direct, 1 / (sizes * (sizes - 1)), 10), halves = supplied(towns, pairs, rep(1 / 20, 20), 20))
# The model is saturated, so a term's test is that of its contrasts among the log proportions, by the delta method.
both <- t(c(1, 1))
apart <- t(c(1, -1))
levels <- cbind(diag(2), -1)
contrasts <- list("age" = list(both, apart, t(rep(1, 3))), "sex(age)" = list(apart, diag(2), t(rep(1, 3))),
                  "pressure(age)" = list(both, diag(2), levels), "sex:pressure(age)" = list(apart, diag(2), levels),
                  "older" = list(apart, t(0:1), levels))
for (name in names(methods)) {
  p <- svymean(~cell, methods[[name]])
  d <- methods[[name]]$degf
  expect(paste0("towns-", name), test = names(contrasts), do.call(rbind, lapply(contrasts, function(parts) {
    contrast <- Reduce(kronecker, parts)
    linear <- contrast %*% diag(1 / coef(p))
    value <- contrast %*% log(coef(p))
    wald <- c(t(value) %*% solve(linear %*% vcov(p) %*% t(linear), value))
    q <- nrow(contrast)
    data.frame(chi_square = wald, df1 = q, df2 = d - q + 1, p_value = pf(wald * (d - q + 1) / (d * q), q, d - q + 1, lower.tail = FALSE))
  })))
  expect(paste0("towns-cells-", name), expand.grid(lapply(towns[c("pressure", "age", "sex")], function(x) sort(unique(x)))),
         proportion = coef(p), proportion_se = SE(p))
}

# Replicate Diagnostics ------------------------------------------------------------------------------------------

means <- function(factors, own) with(people, colSums(cbind(factors) * weight * income * (sex == own)) / colSums(cbind(factors) * weight * (sex == own)))
about <- function(values, centre) mean((values - centre)^2)
expect("diagnostics", do.call(rbind, lapply(c("f", "m"), function(sex) {
  full <- means(rep(1, 144), sex)
  half <- means(halves, sex)
  other <- means(2 - halves, sex)
  centre <- mean(c(half, other))
  average <- about(c(half, other), full)
  difference <- mean((half - other)^2) / 4
  data.frame(sex, estimate = full, se = sqrt(average), mean_halves = mean(half), mean_complements = mean(other),
             differential_bias = (centre - full) / sqrt(average), quenouille = 2 * full - centre,
             variance_half = about(half, full), variance_complement = about(other, full), variance_difference = difference,
             correlation = 1 - 8 / 7 * about(half, mean(half)) / (2 * difference), correlation_expected = 6 / 14)
})))
dropped <- withReplicates(jackknife, function(w, data) weighted.mean(data$income, w), return.replicates = TRUE)
expect("diagnostics-jackknife", mean_pseudo_value = mean(2 * c(dropped$theta) - dropped$replicates), mean_halves = NA)

# Half-Sample Sign Test ------------------------------------------------------------------------------------------

at_most <- function(u, rho) integrate(function(z) dnorm(z) * pbinom(u, 8, pnorm(z * sqrt(rho / (1 - rho)))), -Inf, Inf, rel.tol = 1e-13)$value
signs <- function(values, null, rho, level) {
  positive <- sum(values > null)
  coverage <- 1 - 2 * sapply(0:3, at_most, rho)
  rank <- max(1, sum(coverage >= level))
  data.frame(positive, p_value = min(1, 2 * at_most(min(positive, 8 - positive), rho)),
             ci_low = sort(values)[rank], ci_high = sort(values)[9 - rank], coverage = coverage[rank])
}
expect("sign-test", sex = c("f", "m"), rbind(signs(means(halves, "f"), 45, 0.2, 0.7), signs(means(halves, "m"), 45, 0.2, 0.7)))
# Against complements: the chance that a t draw of the shared difference gives as many signs, the observed count by half.
shared <- means(rep(1, 144), "f") - means(rep(1, 144), "m")
se <- sqrt(about(means(cbind(halves, 2 - halves), "f") - means(cbind(halves, 2 - halves), "m"), shared))
crossed <- means(halves, "f") - means(2 - halves, "m")
above <- mean(pt(c(Inf, sort(crossed - shared, decreasing = TRUE), -Inf)[sum(crossed > 0) + 1:2] / se, 6))
expect("sign-test-pairs", first = "f", second = "m", test = c("halves", "complements"), estimate = shared,
       rbind(signs(means(halves, "f") - means(halves, "m"), 0, 6 / 14, 0.95), list(sum(crossed > 0), 2 * min(above, 1 - above), NA, NA, NA)))

# Variance Function ----------------------------------------------------------------------------------------------

groups <- svyby(~income, ~sex + segment, jackknife, svymean, deff = "replace")
n <- c(table(people$sex, people$segment))
deft <- sqrt(groups$DEff.income)
a <- exp(coef(lm(log(SE(groups)) ~ offset(-log(n) / 2)))[[1]])
expect("smoothed-root-n", groups[c("segment", "sex")], smoothed_se = a / sqrt(n))
expect("smoothed-parameters", variable = "income", statistic = "mean", estimates = 6, a, mean_deft = mean(deft),
       scatter = sqrt(mean(log(SE(groups) * sqrt(n) / a)^2)))
expect("smoothed-look-up", n = c(25, 100), se = a / c(5, 10))
expect("smoothed-design-effect", smoothed_se = SE(groups) / deft * mean(deft))
totals <- svyby(~income, ~sex + segment, jackknife, svytotal)
estimates <- data.frame(estimate = coef(totals), se = SE(totals))
# Two estimates determine a + b/x exactly.
line <- lm(I((se / estimate)^2) ~ I(1 / estimate), estimates[1:2, ])
expect("smoothed-rel-variance", model = "rel-variance", a = coef(line)[[1]], b = coef(line)[[2]])
