# Reference cases for the linearised models, the further families, curves, margins and measures of fit.
source("src/test/r/common.R")
d <- take("sample.csv")
d$region <- factor(d$region)
d$class <- factor(d$agegroup)
fay <- designs(d)$fay
taylor <- svydesign(~cluster, strata = ~block, weights = ~w, fpc = ~population, data = d, nest = TRUE)
TAYLOR <- "@sample.csv --weight w --strata block --psu cluster --fpc population --method linearisation"
ours <- function(names) gsub("region(east|north|west)", "region=\\1", names)
named <- function(fit) cbind(term = ours(names(coef(fit))), figures(fit))

# A statistic of the weights with its covariance: by refitting in every replicate, or from its numerical derivatives
# with respect to each PSU's weights.
replicated <- function(statistic) {
  found <- withReplicates(fay, function(w, data) statistic(w))
  list(estimate = statistic(d$w), covariance = as.matrix(vcov(found)), df = 12)
}
linearised <- function(statistic) {
  psu <- as.integer(interaction(d$block, d$cluster, drop = TRUE))
  slopes <- t(numDeriv::jacobian(function(factors) statistic(d$w * factors[psu]), rep(1, max(psu)),
                                 method.args = list(d = 0.02, r = 3)))
  list(estimate = statistic(d$w), covariance = vcov(svytotal(slopes[psu, , drop = FALSE] / ave(d$w, psu, FUN = sum), taylor)), df = 17)
}
both <- function(name, source, options, keys, statistic, tolerance = 1e-7, rows = NULL, further = function(table, df) table) {
  for (way in c("fay", "taylor")) {
    found <- (if (way == "fay") replicated else linearised)(statistic)
    table <- cbind(keys, estimate = found$estimate, se = sqrt(diag(found$covariance)))
    case(paste0(name, "-", way), paste(source, if (way == "fay") "in every replicate" else "with numDeriv's derivatives"),
         paste(sub(" .*", "", options), if (way == "fay") FAY else TAYLOR, sub("^\\S+ ", "", options)), ncol(keys),
         further(table, found$df), tolerance, rows)
  }
}
adjusted <- function(values, covariance, df) {
  q <- length(values)
  f <- drop(values %*% solve(covariance, values)) * (df - q + 1) / (df * q)
  data.frame(f, df1 = q, df2 = df - q + 1, p_value = pf(f, q, df - q + 1, lower.tail = FALSE))
}

# Fisher's scoring stops on the deviance, which leaves half the digits unless the link is canonical. So it goes on.
fitted <- function(formula, family, w, start = NULL) {
  for (round in 1:(if (family$link == "probit" || family$family == "Gamma") 8 else 1)) {
    fit <- do.call(glm, list(formula, family, d, weights = w / mean(w), etastart = start, control = tight))
    start <- fit$linear.predictors
  }
  fit
}
# polr and multinom stop at about five digits, and Newton's steps on the textbook score take them from there.
polished <- function(start, score) {
  theta <- start
  information <- numDeriv::jacobian(score, theta, method = "simple", method.args = list(eps = 1e-7))
  for (step in 1:6) theta <- theta - solve(information, score(theta))
  stopifnot(max(abs(theta - start)) < 1e-3, max(abs(score(theta))) < 1e-8)
  theta
}

# Linearisation, where survey defines the same thing.
large <- y ~ age + x + region + age:region
case("taylor-linear", "svyglm", paste("regress", TAYLOR, "--y y --x age,x,region,age:region"), 1, named(svyglm(large, taylor)), 1e-9)
fit <- svyglm(large, taylor)
case("taylor-wald", "svyglm's covariance", paste("regress", TAYLOR, "--y y --x age,x,region,age:region --table tests"), 1,
     cbind(term = c("(Model)", "age:region"), rbind(adjusted(coef(fit)[-1], vcov(fit)[-1, -1], 17), adjusted(coef(fit)[6:7], vcov(fit)[6:7, 6:7], 17))), 1e-8, rows = 7)
again <- function(formula, design, family) {
  start <- coef(do.call(svyglm, list(formula, design, family = family, control = tight)))
  do.call(svyglm, list(formula, design, family = family, control = tight, start = start))
}
case("taylor-logistic", "svyglm on subsets", paste("regress", TAYLOR, "--family logistic --y ill --x age,region,gappy --by sex"), 2,
     do.call(rbind, lapply(1:2, function(s) cbind(sex = s, named(again(ill ~ age + region + gappy, subset(taylor, sex == s), quasibinomial()))))), 1e-9)
case("taylor-poisson", "svyglm", paste("regress", TAYLOR, "--family poisson --y visits --x age,region --exposure years"), 1,
     named(again(visits ~ age + region + offset(log(years)), taylor, quasipoisson())), 1e-9)
case("taylor-plausible-model", "mitools::MIcombine of svyglm", paste("regress", TAYLOR, "--y pv1 --x age --plausible pv#"), 1,
     cbind(term = c("(Intercept)", "age"), combined(lapply(1:4, function(m) svyglm(reformulate("age", paste0("pv", m)), taylor)), 17)), 1e-9)
moments <- svymean(~a + b + aa + ab + bb, update(subset(taylor, !is.na(gappy)), a = x, b = gappy, aa = x^2, ab = x * gappy, bb = gappy^2))
case("taylor-correlation", "svycontrast of svymean", paste("correlate", TAYLOR, "--variables x,gappy"), 2,
     cbind(first = "x", second = "gappy", figures(svycontrast(moments, quote((ab - a * b) / sqrt((aa - a^2) * (bb - b^2)))))), 1e-9)

# The families of one linear predictor.
glms <- list(
  probit = list(ill ~ age + region, quasibinomial("probit"), "--family probit --y ill --x age,region"),
  gamma = list(years ~ age + region, Gamma("log"), "--family gamma --y years --x age,region"),
  prevalence = list(I(region == "west") ~ age + x, quasipoisson(), "--family prevalence --y region --event west --x age,x"),
  trials = list(cbind(sex, population - sex) ~ x + region, quasibinomial(), "--family logistic --y sex --trials population --x x,region"),
  "logistic-offset" = list(ill ~ age + offset(years), quasibinomial(), "--family logistic --y ill --x age --offset years"),
  "linear-offset" = list(y ~ age + offset(x), gaussian(), "--y y --x age --offset x"),
  "linear-origin" = list(y ~ 0 + age + x, gaussian(), "--y y --x age,x --no-intercept"),
  "poisson-levels" = list(visits ~ 0 + age * region, quasipoisson(), "--family poisson --y visits --x age,region,age:region --no-intercept"),
  polynomial = list(ill ~ age + I(age^2) + I(age^3) + x, quasibinomial(), "--family logistic --y ill --x age,x --polynomial age:3"))
for (name in names(glms)) {
  model <- glms[[name]]
  statistic <- function(w) coef(fitted(model[[1]], model[[2]], w))
  both(name, "glm", paste("regress", model[[3]]), data.frame(term = sub("I\\((.*)\\)", "\\1", ours(names(statistic(d$w))))), statistic)
}

# Responses with levels.
slopes <- function(data) model.matrix(~ y + region, data)[, -1]
cumulative <- function(theta, data) cbind(0, plogis(outer(-drop(slopes(data) %*% theta[1:3]), theta[4:6], "+")), 1)
ordinal_means <- function(theta, data) t(apply(cumulative(theta, data), 1, diff))
ordinal <- function(w) {
  w <- w / mean(w)
  fit <- suppressWarnings(do.call(MASS::polr, list(class ~ y + region, d, weights = w, control = list(reltol = 1e-15, maxit = 2000, parscale = c(0.01, rep(1, 5))))))
  polished(c(coef(fit), fit$zeta), function(theta) {
    f <- cumulative(theta, d)
    upper <- f[cbind(seq_along(w), d$agegroup + 1)]
    lower <- f[cbind(seq_along(w), d$agegroup)]
    up <- w * upper * (1 - upper) / (upper - lower)
    down <- w * lower * (1 - lower) / (upper - lower)
    c(colSums(slopes(d) * (down - up)), sapply(1:3, function(j) sum(up[d$agegroup == j]) - sum(down[d$agegroup == j + 1])))
  })
}
ORDINAL <- "regress --family ordinal --y agegroup --x y,region"
both("ordinal", "MASS::polr", ORDINAL, data.frame(term = c("y", "region=north", "region=west", sprintf("(Cut %d|%d)", 1:3, 2:4))), ordinal,
     further = function(table, df) cbind(table, odds_ratio = c(exp(table$estimate[1:3]), NA, NA, NA)))
multinomial_means <- function(theta, data) prop.table(exp(cbind(0, model.matrix(~ age + sex, data) %*% matrix(theta, 3))), 1)
multinomial <- function(w) {
  w <- w / mean(w)
  fit <- do.call(nnet::multinom, list(region ~ age + sex, d, weights = w, reltol = 1e-15, maxit = 2000, trace = FALSE))
  polished(c(t(coef(fit))), function(theta) {
    c(crossprod(model.matrix(~ age + sex, d), w * (model.matrix(~ 0 + region, d) - multinomial_means(theta, d))[, -1]))
  })
}
MULTINOMIAL <- "regress --family multinomial --y region --x age,sex"
both("multinomial", "nnet::multinom", MULTINOMIAL, data.frame(outcome = rep(c("north", "west"), each = 3), term = c("(Intercept)", "age", "sex")), multinomial)

tested <- function(name, source, options, statistic, tests, rows, rename = identity) {
  for (way in c("fay", "taylor")) {
    found <- (if (way == "fay") replicated else linearised)(statistic)
    table <- do.call(rbind, lapply(tests, function(k) adjusted(found$estimate[k], found$covariance[k, k, drop = FALSE], found$df)))
    case(paste0(name, "-", way), source, paste("regress", if (way == "fay") FAY else TAYLOR, sub("^\\S+ ", "", options)), 1,
         rename(cbind(term = names(tests), table)), 1e-6, rows)
  }
}
tested("multinomial-tests", "the Wald test of nnet::multinom's slopes", paste(MULTINOMIAL, "--table tests"), multinomial,
       list("(Model)" = c(2, 3, 5, 6), age = c(2, 5), sex = c(3, 6)), NULL)
tested("proportional-odds", "the Wald test that glm has the same slopes at every cut point", paste(ORDINAL, "--table tests"), function(w) {
  each <- sapply(1:3, function(j) coef(fitted(as.formula(paste("agegroup >", j, "~ y + region")), quasibinomial(), w))[-1])
  c(each[, 2:3] - each[, 1])
}, list("(Proportional odds)" = 1:6, "y (proportional odds)" = c(1, 4), "region (proportional odds)" = c(2, 3, 5, 6)), 6)

# Splines, in another basis than ours. The knots are weighted quantiles.
knots <- coef(svyquantile(~age, taylor, c(0.05, 0.35, 0.65, 0.95), qrule = "math", ci = FALSE))
basis <- function(age) splines::ns(age, knots = knots[2:3], Boundary.knots = knots[c(1, 4)])
curved <- function(w) fitted(ill ~ basis(age) + x, quasibinomial(), w)
SPLINE <- "regress --family logistic --y ill --x x --spline age:4"
at <- function(fit, ages) predict(fit, data.frame(age = ages, x = 0))
tested("spline-tests", "the Wald test of splines::ns, and of its second differences", paste(SPLINE, "--table tests"), function(w) {
  fit <- curved(w)
  c(coef(fit)[2:4], diff(at(fit, c(20, 40, 60, 80)), differences = 2))
}, list(age = 1:3, "age (non-linear)" = 4:5), 4)
span <- coef(svyquantile(~age, taylor, c(0.01, 0.5, 0.99), qrule = "math", ci = FALSE))
grid <- seq(2 * ceiling(span[1] / 2), span[3], 2)
middle <- grid[which.min(abs(grid - span[2]))]
both("spline-curve", "splines::ns", paste(SPLINE, "--table curves"), data.frame(predictor = "age", at = c(24, 40, 70)),
     function(w) { fit <- curved(w); at(fit, c(24, 40, 70)) - at(fit, middle) }, rows = length(grid),
     further = function(table, df) cbind(table, reference = middle, odds_ratio_high = exp(table$estimate + qt(0.975, df) * table$se)))

# Margins: predictions for the whole sample with one column changed.
set <- function(name, value) { data <- d; data[[name]][] <- value; data }
margin <- function(means, w, name, value) colSums(w * as.matrix(means(set(name, value)))) / sum(w)
slope <- function(means, w, name) {
  moved <- function(step) margin(means, w, name, d[[name]] + step)
  (8 * (moved(0.02) - moved(-0.02)) - (moved(0.04) - moved(-0.04))) / 0.24
}
response <- function(fit) function(data) predict(fit, data, type = "response")
CROSSED <- "regress --family logistic --y ill --x age:region,x --polynomial age:2 --margins region --margins age=30,60"
risks <- function(w) {
  means <- response(fitted(ill ~ (age + I(age^2)) * region + x, quasibinomial(), w))
  c(sapply(levels(d$region), margin, means = means, w = w, name = "region"), sapply(c(30, 60), margin, means = means, w = w, name = "age"), slope(means, w, "age"))
}
both("margins", "predict.glm", paste(CROSSED, "--table margins"), data.frame(predictor = rep(c("region", "age"), 3:2), level = c(levels(d$region), 30, 60)),
     function(w) risks(w)[1:5])
both("effects", "predict.glm", paste(CROSSED, "--table effects"),
     data.frame(predictor = rep(c("region", "age"), 4:3), level = c("north", "north", "west", "west", 60, 60, NA), versus = c(rep("east", 4), 30, 30, NA),
                statistic = c(rep(c("difference", "risk-ratio"), 3), "marginal-effect")),
     function(w) { m <- risks(w); c(m[2] - m[1], m[2] / m[1], m[3] - m[1], m[3] / m[1], m[5] - m[4], m[5] / m[4], m[6]) },
     further = function(table, df) {
       reach <- qt(0.975, df) * table$se
       cbind(table, ci_low = with(table, ifelse(statistic == "risk-ratio", estimate * exp(-reach / estimate), estimate - reach)))
     })
both("margins-linear", "predict.glm", "regress --y y --x age:region --offset x --margins region --table margins", data.frame(predictor = "region", level = levels(d$region)),
     function(w) sapply(levels(d$region), margin, means = response(fitted(y ~ age * region + offset(x), gaussian(), w)), w = w, name = "region"))
both("margins-counts", "predict.glm", "regress --family poisson --y visits --x age,sex --exposure years --margins sex --table margins", data.frame(predictor = "sex", level = 1:2),
     function(w) sapply(1:2, margin, means = response(fitted(visits ~ age + sex + offset(log(years)), quasipoisson(), w)), w = w, name = "sex"))
both("margins-ordinal", "MASS::polr", paste(ORDINAL, "--margins region --table margins"), data.frame(outcome = 1:4, predictor = "region", level = rep(levels(d$region), each = 4)),
     function(w) { theta <- ordinal(w); c(sapply(levels(d$region), margin, means = function(data) ordinal_means(theta, data), w = w, name = "region")) })
both("effects-multinomial", "nnet::multinom", paste(MULTINOMIAL, "--margins age=40 --table effects"),
     data.frame(outcome = levels(d$region), predictor = "age", level = NA, versus = NA, statistic = "marginal-effect"),
     function(w) { theta <- multinomial(w); slope(function(data) multinomial_means(theta, data), w, "age") })

# Measures of fit. The ranks and the residuals are the full sample's.
FIT <- "regress --family logistic --y ill --x age,region --table fit"
full <- again(ill ~ age + region, taylor, quasibinomial())
risk <- round(full$fitted.values, 12)
squares <- function(deviance, null, total) c(1 - deviance / null, -expm1((deviance - null) / total) / c(1, -expm1(-null / total)))
PSEUDO <- c("(McFadden R squared)", "(Cox-Snell R squared)", "(Nagelkerke R squared)")
measures <- function(w) {
  fit <- fitted(ill ~ age + region, quasibinomial(), w)
  yes <- d$ill == 1
  c(squares(fit$deviance, fit$null.deviance, nrow(d)), weighted.mean((sign(outer(risk[yes], risk[!yes], "-")) + 1) / 2, outer(w[yes], w[!yes])))
}
stopifnot(all.equal(measures(d$w)[2:3], c(psrsq(full), psrsq(full, "Nagelkerke")), tolerance = 1e-10))
both("fit-logistic", "glm's deviances as psrsq uses them, and all pairs of rows,", FIT, data.frame(term = c(PSEUDO, "(Area under the ROC curve)")), measures, rows = 7)
case("fit-aic", "AIC of svyglm", paste("regress", TAYLOR, sub("^\\S+ ", "", FIT)), 1,
     data.frame(term = c("(Effective slopes)", "(AIC)"), estimate = AIC(svyglm(ill ~ age + region, taylor, family = quasibinomial(), control = glm.control(1e-14, 100)))[1:2]), 1e-8, rows = 7)
tenth <- findInterval(risk, coef(svyquantile(~risk, update(taylor, risk = risk), 1:9 / 10, qrule = "math", ci = FALSE)), left.open = TRUE)
tested("fit-deciles", "the Wald test of lm of the residuals on the deciles of risk", FIT,
       function(w) coef(lm(d$ill - full$fitted.values ~ factor(tenth), weights = w))[-1], list("(Archer-Lemeshow F)" = 1:9), 7,
       function(table) setNames(table, sub("^f$", "estimate", names(table))))
both("fit-poisson", "glm's deviances", "regress --family poisson --y visits --x age --exposure years --table fit", data.frame(term = c("(Deviance R squared)", PSEUDO[-1])),
     function(w) { fit <- fitted(visits ~ age + offset(log(years)), quasipoisson(), w); squares(fit$deviance, fit$null.deviance, nrow(d)) }, rows = 5)
both("fit-gamma", "glm's deviances", "regress --family gamma --y y --x age --offset years --table fit", data.frame(term = "(Deviance R squared)"), function(w) {
  1 - fitted(y ~ age + offset(years), Gamma("log"), w)$deviance / fitted(y ~ 1 + offset(years), Gamma("log"), w)$deviance
})
both("fit-ordinal", "MASS::polr", paste(ORDINAL, "--table fit"), data.frame(term = PSEUDO), function(w) {
  own <- ordinal_means(ordinal(w), d)[cbind(seq_along(w), d$agegroup)]
  squares(-2 * sum(w * log(own)), -2 * sum(w * log(ave(w, d$agegroup, FUN = sum) / sum(w))), sum(w))
}, rows = 5)
both("fit-linear", "summary.lm", "regress --y y --x age,x --no-intercept --table fit", data.frame(term = c("(R squared)", "(Adjusted R squared)")),
     function(w) unlist(summary(do.call(lm, list(y ~ 0 + age + x, d, weights = w)))[c("r.squared", "adj.r.squared")]), rows = 5)
plain <- lm(y ~ age + x, d, weights = w / mean(w))
effective <- sum(diag(solve(vcov(plain)[-1, -1], vcov(svyglm(y ~ age + x, taylor))[-1, -1])))
case("fit-linear-aic", "lm's deviance and the trace of svyglm's design effects", paste("regress", TAYLOR, "--y y --x age,x --table fit"), 1,
     data.frame(term = c("(Effective slopes)", "(AIC)"), estimate = c(effective, nrow(d) * (log(2 * pi * deviance(plain) / nrow(d)) + 1) + 2 * effective)), 1e-9, rows = 5)
