# Cox regression and Kaplan-Meier curves. follow-up.csv gives the rows of sample.csv simulated times, with many ties.
source("src/test/r/common.R")
set.seed(1972)
d <- take("sample.csv")[c("stratum", "psu", "block", "cluster", "population", "w", "sex", "region", "age", "x", "years")]
n <- nrow(d)
lifetime <- function() ceiling(30 * rexp(n, exp(0.03 * (d$age - 50) + 0.4 * (d$region == "west") - 0.3 * (d$sex - 1))))
life <- lifetime()
end <- sample(20:70, n, replace = TRUE)
d$months <- pmin(life, end)
d$died <- as.integer(life <= end)
d$outcome <- ifelse(d$died == 1, "dead", "alive")
d$entry <- floor(runif(n) * d$months * 0.7)
# Three imputations of the time, and replicate weights of which some are negative.
for (m in 1:3) d[[paste0("t", m)]] <- ifelse(seq_len(n) %% 5 == 0, pmin(lifetime(), end), d$months)
for (r in 1:12) d[[paste0("signed", r)]] <- round(d$w * (1 + 0.55 * rnorm(n)), 2)
put(d, "follow-up.csv")
d$region <- factor(d$region)
fay <- designs(d)$fay
jkn <- designs(d)$jkn
taylor <- svydesign(~cluster, strata = ~block, weights = ~w, fpc = ~population, data = d, nest = TRUE)
signed <- as.matrix(d[paste0("signed", 1:12)])
stopifnot(sum(signed < 0) > 100)
own <- function(options) sub("sample.csv", "follow-up.csv", options)
WAYS <- c(fay = own(FAY), jkn = own(JKN),
          taylor = "@follow-up.csv --weight w --strata block --psu cluster --fpc population --method linearisation",
          signed = "@follow-up.csv --weight w --replicate-weights signed --scale 0.25 --df 11")
DF <- c(fay = 12, jkn = 17, taylor = 17, signed = 11)
exact <- coxph.control(eps = 1e-13, toler.chol = 1e-14, iter.max = 100)
named <- function(values) gsub("region(east|north|west)", "region=\\1", names(values))

# A statistic of the weights with its covariance, from the replicates or from its derivatives by each PSU's weights.
spread <- function(statistic, way) {
  estimate <- statistic(d$w)
  if (way == "taylor") {
    psu <- as.integer(interaction(d$block, d$cluster, drop = TRUE))
    slopes <- t(numDeriv::jacobian(function(factors) statistic(d$w * factors[psu]), rep(1, max(psu)), method.args = list(d = 0.02, r = 3)))
    covariance <- vcov(svytotal(slopes[psu, , drop = FALSE] / ave(d$w, psu, FUN = sum), taylor))
  } else if (way == "signed") {
    covariance <- 0.25 * tcrossprod(rbind(apply(signed, 2, statistic)) - estimate)
  } else {
    covariance <- vcov(withReplicates(get(way), function(w, data) statistic(w)))
  }
  covariance <- matrix(covariance, length(estimate))
  list(estimate = estimate, se = sqrt(diag(covariance)), covariance = covariance)
}

# Cox. svycoxph gives a row without a replicate weight 1e-10, so Efron's rule counts the same ties in every replicate.
cox <- function(formula, design, ties) do.call(svycoxph, list(formula, design, method = ties, control = exact))
models <- list(
  plain = list(Surv(months, died) ~ age + region + x, "--time months --y died --x age,region,x"),
  delayed = list(Surv(entry, months, died) ~ age * region + offset(years) + strata(sex),
                 "--time months --entry entry --y outcome --event dead --x age,region,age:region --offset years --hazard-strata sex"))
for (name in names(models)) for (ties in c("breslow", "efron")) {
  formula <- models[[name]][[1]]
  call <- function(way) paste("regress", WAYS[way], "--family cox", models[[name]][[2]], "--ties", ties)
  fit <- cox(formula, taylor, ties)
  case(paste("cox", name, ties, "taylor", sep = "-"), "svycoxph", call("taylor"), 1,
       cbind(term = named(coef(fit)), figures(fit), hazard_ratio = exp(coef(fit))), 1e-8)
  found <- spread(function(w) coef(do.call(coxph, list(formula, d, weights = w + 1e-10, ties = ties, control = exact, robust = FALSE))), "jkn")
  case(paste("cox", name, ties, "jkn", sep = "-"), "coxph in every replicate", call("jkn"), 1,
       data.frame(term = named(found$estimate), found[1:2]), 1e-8)
}
case("cox-groups", "svycoxph on subsets", paste("regress", WAYS["taylor"], "--family cox --time months --y died --x age,x --by sex"), 2,
     do.call(rbind, lapply(1:2, function(s) cbind(sex = s, term = c("age", "x"), figures(cox(Surv(months, died) ~ age + x, subset(taylor, sex == s), "breslow"))))), 1e-8)
case("cox-imputed", "mitools::MIcombine of svycoxph", paste("regress", WAYS["taylor"], "--family cox --time t# --y died --x age,x --plausible t#"), 1,
     cbind(term = c("age", "x"), combined(lapply(1:3, function(m) cox(as.formula(sprintf("Surv(t%d, died) ~ age + x", m)), taylor, "breslow")), 17)), 1e-8)

# survival refuses negative weights, so these take each risk set from its definition.
at_risk <- outer(d$months, d$entry, ">") & outer(d$months, d$months, "<=")
score <- function(b, X, w) {
  risk <- w * exp(drop(X %*% b))
  events <- d$died == 1
  colSums(w[events] * (X[events, , drop = FALSE] - at_risk[events, ] %*% (risk * X) / drop(at_risk[events, ] %*% risk)))
}
X <- cbind(age = d$age - 50, sex = d$sex)
start <- coef(coxph(Surv(entry, months, died) ~ age + sex, d, weights = w, ties = "breslow", control = exact))
solved <- function(w) {
  b <- start
  for (step in 1:8) b <- b - solve(numDeriv::jacobian(score, b, X = X, w = w), score(b, X, w))
  b
}
stopifnot(max(abs(solved(d$w) - start)) < 1e-10)
case("cox-signed", "the score equations in every replicate", paste("regress", WAYS["signed"], "--family cox --time months --entry entry --y died --x age,sex"), 1,
     data.frame(term = c("age", "sex"), spread(solved, "signed")[1:2]), 1e-8)

# Kaplan-Meier.
surviving <- function(w, rows, times, time = d$months, entry = 0 * time) {
  if (all(w >= 0)) {
    kept <- rows & w > 0
    return(summary(survfit(Surv(entry[kept], time[kept], d$died[kept]) ~ 1, weights = w[kept], se.fit = FALSE), times, extend = TRUE)$surv)
  }
  steps <- sort(unique(time[rows & d$died == 1]))
  factors <- sapply(steps, function(t) 1 - sum(w[rows & time == t & d$died == 1]) / sum(w[rows & time >= t & entry < t]))
  sapply(times, function(t) prod(factors[steps <= t]))
}
times <- c(3, 12.5, 40)
for (way in names(WAYS)) {
  found <- spread(function(w) unlist(lapply(1:2, function(s) surviving(w, d$sex == s, times, entry = d$entry))), way)
  power <- with(found, exp(qt(0.975, DF[way]) * se / (-estimate * log(estimate))))
  keys <- expand.grid(time = times, sex = 1:2)[2:1]
  count <- function(test) mapply(function(s, t) sum(d$sex == s & test(t)), keys$sex, keys$time)
  case(paste0("survival-curves-", way), "survfit under each set of weights",
       paste("survival", WAYS[way], "--time months --entry entry --y died --by sex --at 3,12.5,40"), 2,
       data.frame(keys, found[1:2], ci_low = found$estimate^power, ci_high = found$estimate^(1 / power),
                  at_risk = count(function(t) d$entry < t & d$months >= t), events = count(function(t) d$died == 1 & d$months <= t)), 1e-8)

  # The log-rank scores are those of a Cox model at 0.
  levels <- model.matrix(~region, d)[, -1]
  found <- spread(function(w) score(c(0, 0), levels, w), way)
  f <- drop(found$estimate %*% solve(found$covariance, found$estimate)) * (DF[[way]] - 1) / (2 * DF[[way]])
  case(paste0("survival-test-", way), "the adjusted Wald test of Cox's scores at 0",
       paste("survival", WAYS[way], "--time months --entry entry --y died --by region --table tests"), 1,
       data.frame(test = "log-rank", f, df1 = 2, df2 = DF[[way]] - 1, p_value = pf(f, 2, DF[[way]] - 1, lower.tail = FALSE)), 1e-7)
}
all <- rep(TRUE, n)
curve <- svykm(Surv(months, died) ~ 1, taylor)
steps <- c(0, sort(unique(c(d$months[d$died == 1], max(d$months)))))
case("survival-steps", "svykm", paste("survival", WAYS["fay"], "--time months --y outcome --event dead"), 1,
     data.frame(time = steps, estimate = curve$surv[findInterval(steps, curve$time)]))
crossing <- function(level) min(curve$time[curve$surv <= level])
for (way in c("jkn", "taylor")) {
  quantiles <- do.call(rbind, lapply(c(0.25, 0.5), function(p) {
    estimate <- unname(quantile(curve, 1 - p))
    margin <- qt(0.975, 17) * spread(function(w) surviving(w, all, estimate), way)$se
    limits <- c(crossing(1 - p + margin), crossing(1 - p - margin))
    data.frame(probability = p, estimate, se = diff(limits) / (2 * qt(0.975, 17)), ci_low = limits[1], ci_high = limits[2])
  }))
  case(paste0("survival-medians-", way), "svykm's quantiles with Woodruff's limits",
       paste("survival", WAYS[way], "--time months --y died --table medians --probabilities 0.25,0.5"), 1, quantiles, 1e-8)
}
# Without ties, svylogrank has the same scores. With two groups its chi-square is our F.
rank <- svylogrank(Surv(untied, died) ~ sex, update(taylor, untied = months + x / 1000 + w / 1e7), method = "score")
case("survival-svylogrank", "svylogrank", paste("survival", WAYS["taylor"], "--define untied=months+x/1000+w/10000000 --time untied --y died --by sex --table tests"), 1,
     data.frame(test = "log-rank", f = unname(unlist(rank)[grep("chisq", names(unlist(rank)), ignore.case = TRUE)])), 1e-8)
imputed <- lapply(1:3, function(m) withReplicates(fay, function(w, data) surviving(w, all, c(5, 30), d[[paste0("t", m)]])))
steps <- unique(c(0, unlist(lapply(1:3, function(m) { time <- d[[paste0("t", m)]]; c(time[d$died == 1], max(time)) }))))
case("survival-imputed", "mitools::MIcombine of survfit in every replicate", paste("survival", WAYS["fay"], "--time t# --y died --plausible t#"), 1,
     cbind(time = c(5, 30), combined(imputed, 12)), 1e-8, rows = length(steps))
