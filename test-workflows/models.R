# Writes the reference values of models.json to expected/.
# Run from this folder: Rscript models.R. The committed files come from R 4.2.2 with survey 4.1-1.
suppressPackageStartupMessages(library(survey))
options(survey.replicates.mse = TRUE)

expect <- function(.name, ...) {
  write.csv(data.frame(..., check.names = FALSE), paste0("expected/", .name, ".csv"), row.names = FALSE, na = "")
}
figures <- function(estimate, se, df = 6, level = 0.95) {
  reach <- qt((1 + level) / 2, df) * as.vector(se)
  estimate <- as.vector(estimate)
  data.frame(estimate, se = as.vector(se), df, ci_low = estimate - reach, ci_high = estimate + reach)
}

people <- read.csv("data/people.csv")
textbook <- svydesign(~psu, strata = ~stratum, weights = ~weight, nest = TRUE, data = people)
jackknife <- as.svrepdesign(textbook, type = "JKn")

# Survey Regression ----------------------------------------------------------------------------------------------

linear <- svyglm(income ~ age * relevel(factor(sex), "m"), jackknife, return.replicates = TRUE)
expect("regression-linear", term = c("(Intercept)", "age", "sex=f", "age:sex=f"),
       figures(coef(linear), SE(linear), level = 0.9))
expect("regression-covariances", covariance = as.vector(vcov(linear)))
# Korn and Graubard's adjusted Wald F, from the survey package's covariances.
wald <- function(which) {
  q <- length(which)
  b <- coef(linear)[which]
  f <- (7 - q) / (6 * q) * drop(b %*% solve(vcov(linear)[which, which], b))
  data.frame(f, df1 = q, df2 = 7 - q, p_value = pf(f, q, 7 - q, lower.tail = FALSE))
}
expect("regression-tests", term = c("(Model)", "age", "sex", "age:sex", "age (overall)", "sex (overall)"),
       rbind(wald(2:4), wald(2), wald(3), wald(4), wald(c(2, 4)), wald(3:4)))
r_squared <- function(formula, w, data) summary(do.call(lm, list(formula, data, weights = w)))$r.squared
fit <- withReplicates(jackknife, function(w, data) {
  squared <- r_squared(income ~ age * sex, w, data)
  c(sqrt(squared), squared, 1 - (1 - squared) * 143 / 140)
})
expect("regression-fit", figures(coef(fit), SE(fit), level = 0.9))

# svyglm stops its iterations too early for nine digits, so each replicate is fitted here.
refitted <- function(formula, family, design = jackknife) {
  fit <- withReplicates(design, function(w, data) {
    coef(do.call(glm, list(formula, family, data, weights = w / mean(w), control = list(epsilon = 1e-15, maxit = 100))))
  })
  figures(coef(fit), SE(fit))
}
logistic <- refitted(sex == "f" ~ age + factor(psu), quasibinomial())
expect("regression-logistic", term = c("(Intercept)", "age", "psu=2"), logistic, odds_ratio = c(NA, exp(logistic$estimate[-1])))
# The first release stored a ratio for the intercept too.
expect("regression-logistic-stored", term = c("(Intercept)", "age", "psu=2"), logistic)
poisson <- do.call(rbind, lapply(c("f", "m"), function(group) {
  refitted(owner ~ income + offset(log(age)), quasipoisson(), subset(jackknife, sex == group))
}))
expect("regression-poisson", sex = rep(c("f", "m"), each = 2), poisson, rate_ratio = c(NA, 1) * exp(poisson$estimate))
each <- lapply(paste0("PV", 1:3, " ~ income"), function(formula) svyglm(as.formula(formula), jackknife))
values <- sapply(each, coef)
expect("regression-plausible", estimate = rowMeans(values),
       se = sqrt(rowMeans(sapply(each, SE)^2) + 4 / 3 * apply(values, 1, var)))

# Survey Correlation ---------------------------------------------------------------------------------------------

correlation <- function(first, second, controls = "1", design = jackknife) {
  fit <- withReplicates(design, function(w, data) {
    kept <- complete.cases(data[c(first, second)])
    rest <- function(name) lm.wfit(model.matrix(reformulate(controls), data[kept, ]), data[kept, name], w[kept])$residuals
    cov.wt(cbind(rest(first), rest(second)), w[kept], cor = TRUE)$cor[1, 2]
  })
  r <- as.vector(coef(fit))
  z <- figures(atanh(r), SE(fit) / (1 - r^2))
  data.frame(first, second, estimate = r, se = as.vector(SE(fit)), ci_low = tanh(z$ci_low), ci_high = tanh(z$ci_high))
}
pairs <- function(...) {
  rbind(correlation("age", "income", ...), correlation("age", "rent", ...), correlation("income", "rent", ...))
}
expect("correlations", pairs())
expect("correlations-partial", pairs("owner", subset(jackknife, !is.na(rent))))

# Multiple Classification Analysis -------------------------------------------------------------------------------

classification <- withReplicates(jackknife, function(w, data) {
  mean <- weighted.mean(data$income, w)
  spread <- function(x) sqrt(weighted.mean(x^2, w) / weighted.mean((data$income - mean)^2, w))
  b <- lm.wfit(model.matrix(~ sex + owner, data), data$income, w)$coefficients
  predictor <- function(second, effect) {
    raw <- c(weighted.mean(data$income, w * !second), weighted.mean(data$income, w * second)) - mean
    adjusted <- effect * (0:1 - weighted.mean(second, w))
    c(spread(raw[second + 1]), spread(adjusted[second + 1]), rbind(raw, adjusted))
  }
  squared <- r_squared(income ~ sex + owner, w, data)
  c(mean, sqrt(squared), squared, predictor(data$sex == "m", b[[2]]), predictor(data$owner == 1, b[[3]]))
})
expect("classification",
       statistic = c("mean", "r", "r-squared", rep(c("eta", "beta", rep(c("raw-deviation", "adjusted-deviation"), 2)), 2)),
       figures(coef(classification), SE(classification)))

# Replicate Variance ---------------------------------------------------------------------------------------------

average <- function(design, ...) {
  fit <- svycontrast(svyby(~income, ~sex, design, svymean, covmat = TRUE), c(0.5, 0.5))
  figures(coef(fit), SE(fit), ...)
}
expect("average-of-means", average(jackknife))
expect("average-of-means-centred", average(as.svrepdesign(textbook, type = "JKn", mse = FALSE), df = 20, level = 0.9))

# Rows as units, for adapting.json -------------------------------------------------------------------------------

single <- as.svrepdesign(svydesign(~1, strata = ~stratum, weights = ~weight, data = people), type = "JKn")
by_sex <- postStratify(single, ~sex, setNames(read.csv("data/controls-sex.csv"), c("sex", "Freq")))
total <- svytotal(~income, by_sex)
expect("rows-poststratified", estimate = coef(total), se = SE(total))
