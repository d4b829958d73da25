# Writes the made-up sample in data/ and the reference values in expected/.
# Run from this folder: Rscript reference.R. The committed files come from R 4.2.2 with survey 4.1-1,
# whose calibration needs the package MASS.
suppressPackageStartupMessages(library(survey))
options(survey.replicates.mse = TRUE)

write_table <- function(table, file) {
  text <- vapply(table, function(column) is.character(column) || is.factor(column), NA)
  table[] <- lapply(table, function(x) if (is.double(x)) ifelse(is.na(x), NA, sprintf("%.15g", x)) else x)
  write.csv(table, file, row.names = FALSE, na = "", quote = which(text))
}
expect <- function(.name, ...) write_table(data.frame(..., check.names = FALSE), paste0("expected/", .name, ".csv"))

# Estimates with their t intervals. The degrees of freedom are PSUs minus strata of the whole design.
figures <- function(fit, df, level = 0.95) {
  limits <- confint(fit, level = level, df = df)
  data.frame(estimate = as.vector(coef(fit)), se = as.vector(unlist(SE(fit))), df = df,
             ci_low = limits[, 1], ci_high = limits[, 2])
}
se_only <- function(fit) data.frame(estimate = as.vector(coef(fit)), se = as.vector(unlist(SE(fit))))

# NHANES ---------------------------------------------------------------------------------------------------------

nhanes <- read.csv("../examples/nhanes.csv")
textbook <- svydesign(~SDMVPSU, strata = ~SDMVSTRA, weights = ~WTMEC2YR, nest = TRUE, data = nhanes)
jackknife <- as.svrepdesign(textbook, type = "JKn")

expect("nhanes-strata", stratum = sort(unique(nhanes$SDMVSTRA)),
       psus = as.vector(tapply(nhanes$SDMVPSU, nhanes$SDMVSTRA, function(psu) length(unique(psu)))),
       rows = as.vector(table(nhanes$SDMVSTRA)), weight = as.vector(tapply(nhanes$WTMEC2YR, nhanes$SDMVSTRA, sum)))
# Under full balance a total has exactly the textbook variance, whichever matrix is used.
expect("nhanes-totals", race = 1:4, figures(svyby(~HI_CHOL, ~race, textbook, svytotal, na.rm = TRUE), 16))
means <- svyby(~HI_CHOL, ~race, jackknife, svymean, na.rm = TRUE)
expect("nhanes-means", race = 1:4, figures(means, 16), cv = as.vector(cv(means)),
       n = as.vector(table(nhanes$race[!is.na(nhanes$HI_CHOL)])))
# A subgroup that is absent from several PSUs and from all of stratum 89.
expect("nhanes-filtered", figures(svytotal(~HI_CHOL, subset(textbook, race == 4 & agecat == "(59,Inf]"), na.rm = TRUE), 16))

# The made-up sample: 6 strata of 2 PSUs of 3 segments of 4 people -----------------------------------------------

set.seed(1966)
people <- expand.grid(person = 1:4, segment = 1:3, psu = 1:2, stratum = 1:6)[4:2]
n <- nrow(people)
people <- within(people, {
  id <- 5e15 + seq_len(n)
  region <- c("north", "south")[(stratum > 3) + 1]
  population <- 4L + stratum
  weight <- round(exp(rnorm(n, 3, 0.5)), 2)
  sex <- sample(c("f", "m"), n, TRUE)
  age <- sample(18:80, n, TRUE)
  income <- round(exp(rnorm(n, 3 + 0.01 * age + 0.2 * psu, 0.4)), 3)
  rent <- ifelse(runif(n) < 0.1, NA, round(income * runif(n, 0.2, 0.4), 3))
  owner <- rbinom(n, 1, plogis((age - 45) / 20))
  status <- sample(c("done", "partial", "refused", "vacant"), n, TRUE, c(0.65, 0.1, 0.18, 0.07))
  # A second way to read the sample: as 12 strata of one PSU, of which the last four were certain.
  area <- 2L * (stratum - 1L) + psu
  certain <- as.integer(area > 8)
  size <- c(5L, 1L, 7L, 3L, 2L, 8L, 4L, 6L, 9L, 10L, 11L, 12L)[area]
  half <- psu - 1L
})
people <- people[c("id", "stratum", "psu", "segment", "region", "population", "area", "certain", "size", "half",
                   "weight", "status", "sex", "age", "income", "rent", "owner")]
people$id <- sprintf("%.0f", people$id)
for (m in 1:3) people[[paste0("PV", m)]] <- round(people$age + rnorm(n, 0, 5), 2)

signs <- (2 * hadamard(7) - 1)[, 2:7]
colnames(signs) <- 1:6
write_table(data.frame(signs, check.names = FALSE), "data/matrix.csv")
fay_factors <- 1 + 0.7 * t(signs)[people$stratum, ] * ifelse(people$psu == 1, 1, -1)
for (r in 1:8) people[[paste0("w", r)]] <- round(people$weight * fay_factors[, r], 6)
write_table(people, "data/people.csv")

design <- function(...) svydesign(..., weights = ~weight, nest = TRUE, data = people)
textbook <- design(~psu, strata = ~stratum)
jackknife <- as.svrepdesign(textbook, type = "JKn")
replicated <- function(weights, full = people$weight, ...) {
  svrepdesign(data = people, weights = full, repweights = weights, combined.weights = TRUE, ...)
}
fay_weights <- people[paste0("w", 1:8)]
fay <- replicated(fay_weights, type = "Fay", rho = 0.3)

# Designs and schemes --------------------------------------------------------------------------------------------

total <- function(name, design) expect(name, figures(svytotal(~income, design), degf(design)))
total("total", textbook)
total("total-fpc", design(~psu, strata = ~stratum, fpc = ~population))
total("total-unstratified", design(~area))
total("total-segments", design(~segment, strata = ~area))
expect("total-women-rows", figures(svytotal(~income, subset(design(~1, strata = ~stratum), sex == "f")), n - 6))
# Areas 1 to 8 are collapsed in the order of their size, and the segments of the others serve as PSUs.
people$joined <- ifelse(people$certain == 1, people$area, 100 + (people$size + 1) %/% 2)
people$unit <- ifelse(people$certain == 1, people$segment, people$area)
total("total-collapsed", design(~unit, strata = ~joined))

expect("mean-fay", se_only(svymean(~income, fay)))
expect("mean-fay-centred", figures(svymean(~income, replicated(fay_weights, type = "Fay", rho = 0.3, mse = FALSE)), 20))
expect("mean-scaled", figures(svymean(~income, replicated(fay_weights, type = "other", scale = 0.5, rscales = 1)), 7))
expect("mean-listed", se_only(svymean(~income, replicated(fay_weights, type = "other", scale = 1, rscales = 1:8 / 10))))
expect("mean-jackknife", se_only(svymean(~income, jackknife)))
fit <- svymean(~income, fay, return.replicates = TRUE)
expect("mean-fay-replicates", replicate = 0:8, value = c(coef(fit), fit$replicates))
expect("fay-weights", id = people$id, final_weight = people$weight, rep1 = people$w1, rep8 = people$w8)

# Statistics, in the order in which Survey Estimates lists them --------------------------------------------------

jackknife <- update(jackknife, one = 1)
spread <- withReplicates(jackknife, function(w, data) sqrt(cov.wt(data["income"], w, method = "ML")$cov[1] * n / (n - 1)))
geometric <- withReplicates(jackknife, function(w, data) exp(weighted.mean(log(data$income), w)))
expect("statistics",
       variable = c(NA, "rent", "rent", "sex", "sex", "sex", "sex", "rent/income"),
       statistic = c("count", "total", "mean", rep(c("proportion", "category-total"), each = 2), "ratio"),
       level = c(NA, NA, NA, "f", "m", "f", "m", NA),
       do.call(rbind, lapply(list(
         svytotal(~one, jackknife), svytotal(~rent, jackknife, na.rm = TRUE), svymean(~rent, jackknife, na.rm = TRUE),
         svymean(~sex, jackknife), svytotal(~sex, jackknife), svyratio(~rent, ~income, jackknife, na.rm = TRUE)
       ), figures, df = 6, level = 0.9)))
expect("spread", statistic = c("sd", "geometric-mean"), rbind(se_only(spread), se_only(geometric)))
step_quantile <- function(p) withReplicates(fay, function(w, data) {
  rank <- order(data$income)
  data$income[rank][which(cumsum(w[rank]) >= p * sum(w))[1]]
})
expect("quantiles", level = c("0.1", "0.5"), do.call(rbind, lapply(lapply(c(0.1, 0.5), step_quantile), se_only)))
shares <- se_only(svymean(~sex, jackknife))
reach <- qt(0.975, 6) * shares$se / (shares$estimate * (1 - shares$estimate))
expect("logit", ci_low = plogis(qlogis(shares$estimate) - reach), ci_high = plogis(qlogis(shares$estimate) + reach))

by_sex <- svyby(~income, ~sex, jackknife, svymean, covmat = TRUE)
expect("by-sex", sex = c("f", "m", NA), rbind(se_only(by_sex), se_only(svymean(~income, jackknife))))
gap <- se_only(svycontrast(by_sex, c(1, -1)))
expect("difference", gap, covariance = vcov(by_sex)[1, 2], p_holm = 2 * pt(-abs(gap$estimate / gap$se), 6))
expect("covariances", covariance = as.vector(vcov(by_sex)))
plausible <- do.call(rbind, lapply(1:3, function(m) se_only(svymean(reformulate(paste0("PV", m)), jackknife))))
expect("plausible", estimate = mean(plausible$estimate),
       se = sqrt(mean(plausible$se^2) + (1 + 1 / 3) * var(plausible$estimate)))

# Adjustments. Column 1 of a matrix of weights is the full sample ------------------------------------------------

base <- cbind(people$weight, people$weight * fay_factors)
as_design <- function(w) replicated(w[, -1], w[, 1], type = "Fay", rho = 0.3)
mean_under <- function(name, w) expect(name, se_only(svymean(~income, as_design(w))))
responded <- people$status %in% c("done", "partial")
eligible <- people$status != "vacant"
in_class <- function(w, class) ave(w, class, FUN = sum)
responding <- apply(base, 2, function(w) w * responded * in_class(w * eligible, people$region) / in_class(w * responded, people$region))
mean_under("nonresponse", responding)
mean_under("nonresponse-reused", base * responding[, 1] / base[, 1] + base * !eligible)
expect("response-rates", region = c("north", "south"),
       response_rate = as.vector(tapply(responded[eligible], people$region[eligible], mean)))

write_table(data.frame(sex = c("f", "m"), total = c(1600, 1500)), "data/controls-sex.csv")
write_table(data.frame(region = c("north", "south"), total = c(1700, 1400)), "data/controls-region.csv")
write_table(data.frame(sex = c("f", "m"), total = c(0.52, 0.48)), "data/controls-shares.csv")
calibrated <- function(weights, ...) apply(weights, 2, function(w) {
  kept <- svydesign(~1, weights = w[w > 0], data = people[w > 0, ])
  replace(w, w > 0, weights(calibrate(kept, ~sex + region, c(3100, 1500, 1400), epsilon = 1e-13, maxit = 200, ...)))
})
raked <- calibrated(responding, calfun = "raking")
mean_under("raked", raked)
# The same chain linearised, from the mean's numerical derivatives by the weights of each PSU.
chained <- function(w) {
  w <- w * responded * in_class(w * eligible, people$region) / in_class(w * responded, people$region)
  weighted.mean(people$income, calibrated(cbind(w), calfun = "raking"))
}
slopes <- outer(1:6, 1:2, Vectorize(function(h, j) {
  moved <- function(step) chained(people$weight * (1 + step * (people$stratum == h & people$psu == j)))
  (8 * (moved(1e-3) - moved(-1e-3)) - moved(2e-3) + moved(-2e-3)) / 12e-3
}))
expect("raked-linearised", estimate = chained(people$weight), se = sqrt(sum((slopes[, 1] - slopes[, 2])^2)))
mean_under("linear", calibrated(base, calfun = "linear"))
mean_under("bounded", calibrated(base, calfun = "logit", bounds = c(0.4, 2.5)))
mean_under("shares", apply(base, 2, function(w) w * ifelse(people$sex == "f", 0.52, 0.48) * sum(w) / in_class(w, people$sex)))

# R's trimWeights shares the excess equally and can pass the limit again, so the rule is written out here: one factor
# for a class's untrimmed weights, and limits that apply to one count of a row in a replicate.
trimmed <- function(w, counts, lower, upper, class) {
  held <- function(factor, rows) ifelse(w[rows] > 0, pmin(pmax(factor * w[rows], lower * counts[rows]), upper * counts[rows]), 0)
  for (rows in split(seq_len(n), class)) {
    w[rows] <- held(uniroot(function(f) sum(held(f, rows)) - sum(w[rows]), c(0.1, 10), tol = 1e-15)$root, rows)
  }
  w
}
counts <- cbind(1, fay_factors)
mean_under("trimmed", sapply(1:9, function(r) trimmed(raked[, r], counts[, r], 0, 55, people$sex)))
limits <- c(0.6 * quantile(people$weight, 0.5, type = 1), quantile(people$weight, 0.9, type = 1))
mean_under("trimmed-reused", base * trimmed(people$weight, counts[, 1], limits[1], limits[2], 1) / people$weight)

# The loop and the templates -------------------------------------------------------------------------------------

# Weights that sum to the number of rows make the plain mean of weight times income the weighted mean.
mean_under("loop-mean", apply(base, 2, function(w) w * ifelse(people$sex == "f", 80, 64) / in_class(w, people$sex)))
in_halves <- withReplicates(replicated(1 + (fay_factors - 1) / 0.7, rep(1, n), type = "BRR"),
                            function(w, data) mean(data$income[w > 0.5]))
expect("loop-unweighted", se_only(in_halves))
# Area 1 is in half of the half-samples, and a group's row is absent from the others.
halves <- sapply(1:8, function(r) tapply(people$income[fay_factors[, r] > 1], factor(people$area)[fay_factors[, r] > 1], mean))
expect("loop-absent", area = 1:12, estimate = as.vector(tapply(people$income, people$area, mean)),
       failed_replicates = rowSums(is.na(halves)))

nhanes_jackknife <- as.svrepdesign(svydesign(~SDMVPSU, strata = ~SDMVSTRA, weights = ~WTMEC2YR, nest = TRUE, data = nhanes), type = "JKn")
by_age <- se_only(svyby(~HI_CHOL, ~agecat, nhanes_jackknife, svymean, na.rm = TRUE))
expect("nhanes-by-age", by_age)
expect("nhanes-percent-by-age", estimate = 100 * c(rbind(1 - by_age$estimate, by_age$estimate)), se = 100 * rep(by_age$se, each = 2))
expect("nhanes-women-by-age", se_only(svyby(~HI_CHOL, ~agecat, subset(nhanes_jackknife, RIAGENDR == 2), svymean, na.rm = TRUE)))
expect("nhanes-mean", se_only(svymean(~HI_CHOL, nhanes_jackknife, na.rm = TRUE)))
cholesterol <- svyglm(HI_CHOL ~ agecat + factor(RIAGENDR), nhanes_jackknife, family = quasibinomial,
                      control = glm.control(epsilon = 1e-14, maxit = 100))
expect("nhanes-logistic", se_only(cholesterol))
by_sex <- coef(svyby(~HI_CHOL, ~RIAGENDR, nhanes_jackknife, svymean, na.rm = TRUE))
expect("nhanes-sex-difference", test = c("halves", "complements"), estimate = by_sex[[1]] - by_sex[[2]])
expect("nhanes-shares-by-age", estimate = by_age$estimate)
expect("nhanes-shares-by-age-and-race",
       estimate = as.vector(coef(svyby(~HI_CHOL, ~race + agecat, nhanes_jackknife, svymean, na.rm = TRUE))))

# Histogram ------------------------------------------------------------------------------------------------------

incomes <- svydesign(~psu, strata = ~stratum, weights = ~weight, nest = TRUE, data = read.csv("data/people.csv"))
expect("histogram", bin_low = c(0, 15, 30),
       se_only(svymean(~cut(income, c(0, 15, 30, 1000), right = FALSE), incomes, na.rm = TRUE)))
expect("box", as.list(setNames(coef(svyquantile(~income, incomes, c(0.25, 0.5, 0.75), qrule = "math", na.rm = TRUE)),
                               c("q1", "estimate", "q3"))))
