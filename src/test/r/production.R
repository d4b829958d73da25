# Reference cases for production weighting: propensities, unknown eligibility, bounds, limits, households, estimated
# controls and the report. Column 1 of a matrix of weights is the full sample.
source("src/test/r/common.R")
d <- take("sample.csv")[c("stratum", "psu", "block", "cluster", "w", "sex", "region", "age", "agegroup", "y", "status")]
rows <- seq_len(nrow(d))
d$outcome <- ifelse(rows %% 11 == 0, 8, d$status)
d$home <- ave(rows, d$stratum, d$psu, FUN = function(i) (seq_along(i) + 1) %/% 3)
homes <- as.integer(interaction(d$stratum, d$psu, d$home, drop = TRUE))
d$hw <- ave(d$w, homes, FUN = function(w) w[1])
put(d, "production.csv")
fay <- designs(d)$fay
start <- cbind(d$w, weights(fay, "analysis"))
DESIGN <- sub("@sample", "@production", FAY)
redesign <- function(w) svrepdesign(data = d, weights = w[, 1], repweights = w[, -1], combined.weights = TRUE, type = "Fay", rho = 0.3)
result <- function(design) cbind(statistic = c("total", "mean"), rbind(figures(svytotal(~y, design)), figures(svymean(~y, design))))
check <- function(name, source, command, w, tolerance = 1e-9) {
  case(name, source, c(paste(command, "-o ~design.json"), "estimate @production.csv --design ~design.json --total y --mean y"), 1,
       result(redesign(w)), tolerance)
}

# Nonresponse ----------------------------------------------------------------------------------------------------

propensity <- function(event, w) {
  fitted(glm(event ~ age + region + factor(agegroup), quasibinomial(), cbind(d, event, own = w / mean(w)), weights = own, control = tight))
}
within <- function(w, takers, all, class) ave(w * all, class, FUN = sum) / ave(w * takers, class, FUN = sum)
responded <- d$outcome == 1
eligible <- d$outcome %in% 0:1
known <- d$outcome != 8
MODEL <- "--predictors age,region --categorical agegroup"
UNKNOWN <- paste("nonresponse", DESIGN, "--respondent outcome --ineligible-codes 9 --unknown-codes 8")

check("propensity", "glm", paste("nonresponse", DESIGN, "--respondent status --ineligible-codes 9", MODEL),
      apply(start, 2, function(w) w * (d$status == 1) / propensity(d$status == 1, w * (d$status != 9))))
check("propensity-unknown", "glm", paste(UNKNOWN, MODEL, "--keep-ineligible"),
      apply(start, 2, function(w) w / propensity(known, w) * (responded / propensity(responded, w * eligible) + (d$outcome == 9))))
check("propensity-classes", "glm, and classes from the definition", paste(UNKNOWN, MODEL, "--propensity-classes 4"),
      apply(start, 2, function(w) {
        p <- round(propensity(responded, w * eligible), 12)
        w <- w * eligible / propensity(known, w)
        cuts <- sapply(1:3 / 4, function(share) sort(p)[which(cumsum(w[order(p)]) >= share * sum(w))[1]])
        w * responded * within(w, responded, eligible, findInterval(p, cuts, left.open = TRUE))
      }))
classed <- apply(start, 2, function(w) w * responded * within(w, known, 1, d$region) * within(w, responded, eligible, d$region))
check("unknown-eligibility", "the definition", paste(UNKNOWN, "--classes region"), classed)

# Calibration ----------------------------------------------------------------------------------------------------

totals <- c(75000, 39000, 24000, 16000, 3.6e6)
calibrated <- function(w, wanted = totals, formula = ~factor(sex) + region + age, ids = ~1, ...) {
  as.vector(weights(calibrate(svydesign(ids, weights = w, data = d), formula, wanted, epsilon = 1e-13, maxit = 500, ...)))
}
CALIBRATE <- paste("calibrate", DESIGN)
bounded <- apply(start, 2, calibrated, calfun = "linear", bounds = c(0.7, 1.25))
stopifnot(isTRUE(all.equal(range(bounded / start), c(0.7, 1.25))))
check("linear-bounded", "calibrate", paste(CALIBRATE, "--controls @numeric.csv --distance linear --bounds 0.7,1.25"), bounded)
check("household", "calibrate with aggregate.stage",
      paste(sub("--weight w", "--weight hw", CALIBRATE), "--controls @numeric.csv --household stratum,psu,home"),
      apply(start / d$w * d$hw, 2, calibrated, calfun = "raking", ids = ~homes, aggregate.stage = 1))

# Raking and trimming in turns. Each turn scales a level's untrimmed weights until the trimmed ones meet its total.
margins <- take("margins.csv")
turns <- function(w) {
  times <- w / d$w
  free <- calibrated(w, totals[1:4], ~factor(sex) + region, calfun = "raking") / times
  limits <- sapply(c(0.05, 0.9), function(p) sort(free)[which(cumsum(times[order(free)]) >= p * sum(times))[1]])
  trim <- function(v) times * pmin(pmax(v, limits[1]), limits[2])
  for (turn in 1:60) for (k in seq_len(nrow(margins))) {
    level <- d$sex %in% margins$sex[k] | d$region %in% margins$region[k]
    factor <- uniroot(function(f) sum(trim(f * free)[level]) - margins$total[k], c(0.2, 5), tol = 1e-15)$root
    free[level] <- factor * free[level]
  }
  trim(free)
}
check("rake-and-trim", "the definition", paste(CALIBRATE, "--controls @margins.csv --at quantile --lower 0.05 --upper 0.9"),
      apply(start, 2, turns))

# Controls from a survey with 12 replicates and the coefficient 1/3. As in svrep's calibrate_to_sample with
# control_col_matches = c(1:12, NA, NA, NA, NA), replicate r meets T + sqrt(c_control / c_r) (T_r - T).
set.seed(2021)
departures <- round(matrix(rnorm(60, sd = c(500, 400, 300, 300, 3e4)), 5))
by_level <- rbind(c(1, -1, 0, 0, 0), c(0, 1, 0, 0, 0), c(1, 0, -1, -1, 0), diag(5)[3:5, ])
covariances <- departures %*% t(departures) / 3
put(cbind(take("numeric.csv"), setNames(data.frame(by_level %*% (totals + departures)), paste0("t", 1:12))), "estimated.csv")
put(cbind(take("numeric.csv"), setNames(data.frame(by_level %*% covariances %*% t(by_level)), paste0("v", 1:6))), "estimated-covariances.csv")
shifts <- cbind(0, sqrt(16 * 0.49 / 3) * departures, matrix(0, 5, 4))
REPLICATES <- paste("--controls @estimated.csv --control-replicates t --control-scale", format(1 / 3, digits = 17))
check("estimated-controls", "calibrate in each replicate", paste(CALIBRATE, REPLICATES),
      sapply(1:17, function(r) calibrated(start[, r], totals + shifts[, r], calfun = "raking")))

# Linearised, the regression estimator gains the variance b'Vb, where b is the regression of y on the controls' variables.
regression <- figures(svytotal(~y, calibrate(svydesign(~psu, strata = ~stratum, weights = ~w, data = d, nest = TRUE),
                                             ~factor(sex) + region + age, totals)))
b <- coef(lm(y ~ factor(sex) + region + age, d, weights = w))
regression$se <- sqrt(regression$se^2 + c(b %*% covariances %*% b))
for (form in c("replicates", "covariances")) {
  case(paste0("estimated-controls-linearised-", form), "calibrate and lm",
       c(paste("calibrate @production.csv --weight w --strata stratum --psu psu --method linearisation --distance linear",
               if (form == "replicates") REPLICATES else "--controls @estimated-covariances.csv --control-covariances v", "-o ~design.json"),
         "estimate @production.csv --design ~design.json --total y"), 1, cbind(statistic = "total", regression), 1e-8)
}

# The report -----------------------------------------------------------------------------------------------------

raked <- apply(classed, 2, function(w) {
  own <- svydesign(~1, weights = w[responded], data = d[responded, ])
  replace(w, responded, weights(calibrate(own, ~factor(sex) + region, totals[1:4], calfun = "raking", epsilon = 1e-13)))
})
stages <- list(start, classed, raked)
report <- function(table, expected) {
  case(paste0("weighting-", table), "the definitions",
       c(paste(UNKNOWN, "--classes region -o ~first.json"),
         "calibrate @production.csv --design ~first.json --controls @margins.csv -o ~design.json",
         paste("weighting @production.csv --design ~design.json --table", table, if (table == "estimates") "--mean y")),
       1, expected, 1e-9)
}
report("steps", cbind(step = 0:2, do.call(rbind, lapply(stages, function(w) {
  w <- w[w[, 1] > 0, 1]
  data.frame(rows = length(w), total = sum(w), min = min(w), max = max(w), cv = sqrt(mean((w / mean(w) - 1)^2)),
             deff_weighting = length(w) * sum(w^2) / sum(w)^2, n_effective = sum(w)^2 / sum(w^2))
}))))
rate <- function(w) sum(w * responded) / (sum(w * eligible) + sum(w * eligible) / sum(w * known) * sum(w * !known))
report("response", data.frame(step = 1, respondents = sum(responded), unknown = sum(!known), response_rate = rate(rep(1, nrow(d))),
                              weighted_response_rate = rate(d$w)))
means <- do.call(rbind, lapply(stages, function(w) figures(svymean(~y, redesign(w)))))
report("estimates", cbind(step = 0:2, means, shift = c(NA, diff(means$estimate)), shift_in_se = c(NA, diff(means$estimate)) / means$se,
                          total_shift = means$estimate - means$estimate[1]))
