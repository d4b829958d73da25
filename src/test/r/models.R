# Reference cases for regression, correlation and multiple classification analysis.
source("src/test/r/common.R")
d <- take("sample.csv")
d$west <- relevel(factor(d$region), "west")
d$sexes <- factor(d$sex)
des <- designs(d)
ours <- function(names) gsub("sexes", "sex=", gsub("(region|west)(east|north|west)", "region=\\2", names))

# Every replicate is fitted to convergence, which svyglm does not promise.
refit <- function(formula, design, family = gaussian()) {
  withReplicates(design, function(w, data) {
    coef(do.call(glm, list(formula, family, data, weights = w / mean(w), control = tight)))
  })
}
table <- function(fit, df) {
  found <- figures(fit)
  cbind(term = ours(names(coef(fit))), found, p_value = 2 * pt(-abs(found$estimate / found$se), df))
}

# An intercept has no ratio.
ratio <- function(coefficients) c(NA, exp(coefficients[-1]))

formula <- y ~ age + x + west + sexes + age:sexes + age:x + west:sexes
MODEL <- "--y y --x age,x,region,sex,age:sex,age:x,region:sex --categorical sex --reference region=west"
for (name in c("brr", "jkn", "columns")) {
  design <- des[[c(brr = "brr", jkn = "jkn", columns = "fay")[name]]]
  options <- c(brr = BRR, jkn = JKN, columns = COLUMNS)[name]
  df <- c(brr = 12, jkn = 17, columns = 15)[name]
  case(paste0("linear-model-", name), "svyglm", paste("regress", options, MODEL), 1,
       table(suppressWarnings(svyglm(formula, design)), df), 1e-9)
  logistic <- table(refit(ill ~ age * sexes + region, design, quasibinomial()), df)
  case(paste0("logistic-", name), "glm in every replicate",
       paste("regress", options, "--family logistic --y ill --x age,sex,region,age:sex --categorical sex,region"), 1,
       cbind(logistic, odds_ratio = ratio(logistic$estimate), odds_ratio_low = ratio(logistic$estimate - qt(0.975, df) * logistic$se)), 1e-8)
  poisson <- table(refit(visits ~ age + region + offset(log(years)), design, quasipoisson()), df)
  case(paste0("poisson-", name), "glm in every replicate",
       paste("regress", options, "--family poisson --y visits --x age,region --categorical region --exposure years"), 1,
       cbind(poisson, rate_ratio = ratio(poisson$estimate)), 1e-8)
}

fit <- svyglm(formula, des$jkn)
terms <- list(region = ~west, "region:sex" = ~west:sexes, age = ~age,
              "(Model)" = ~age + x + west + sexes + age:sexes + age:x + west:sexes)
tests <- lapply(terms, function(term) regTermTest(fit, term, df = Inf))
q <- sapply(tests, `[[`, "df")
f <- sapply(tests, `[[`, "chisq") * (17 - q + 1) / (17 * q)
case("wald-tests", "regTermTest's statistic, adjusted", paste("regress", JKN, MODEL, "--table tests"), 1,
     data.frame(term = names(terms), f, df1 = q, df2 = 18 - q, p_value = pf(f, q, 18 - q, lower.tail = FALSE)), 1e-7, rows = 12)

explained <- function(w, data) {
  found <- summary(do.call(lm, list(formula, data, weights = w)))
  c(sqrt(found$r.squared), found$r.squared, found$adj.r.squared)
}
case("model-fit", "withReplicates of summary.lm", paste("regress", FAY, MODEL, "--table fit"), 1,
     cbind(term = c("(R)", "(R squared)", "(Adjusted R squared)"), figures(withReplicates(des$fay, explained))), 1e-9, rows = 5)
case("linear-model-deff", "svyglm over lm", paste("regress", JKN, MODEL), 1,
     data.frame(term = ours(names(coef(fit))), deff = diag(vcov(fit)) / diag(vcov(lm(formula, d, weights = w)))), 1e-9)
classical <- summary(glm(ill ~ age, quasibinomial(), d, weights = w / mean(w), control = tight), dispersion = 1)
case("logistic-deff", "glm in every replicate, over glm", paste("regress", FAY, "--family logistic --y ill --x age"), 1,
     data.frame(term = c("(Intercept)", "age"), deff = SE(refit(ill ~ age, des$fay, quasibinomial()))^2 / diag(classical$cov.scaled)), 1e-7)
case("logistic-event", "glm in every replicate", paste("regress", FAY, "--family logistic --y region --event west --x y --by sex"), 2,
     do.call(rbind, lapply(1:2, function(s) cbind(sex = s, table(refit(I(region == "west") ~ y, subset(des$fay, sex == s), quasibinomial()), 12)))), 1e-8)
case("model-domains", "svyglm on subsets", paste("regress", FAY, "--y gappy --x age,x --by region"), 2,
     do.call(rbind, lapply(unique(d$region), function(r) cbind(region = r, table(svyglm(gappy ~ age + x, subset(des$fay, region == r & !is.na(gappy))), 12)))))
each <- lapply(1:4, function(m) svyglm(reformulate("age", paste0("pv", m)), des$fay))
case("model-plausible", "mitools::MIcombine of svyglm", paste("regress", FAY, "--y pv1 --x age --plausible pv#"), 1,
     cbind(term = c("(Intercept)", "age"), combined(each, 12)))

correlated <- function(first, second, controls) {
  complete <- subset(des$fay, complete.cases(d[c(first, second, controls)]))
  r <- figures(withReplicates(complete, function(w, data) {
    inverse <- solve(cov.wt(data[c(first, second, controls)], w)$cov)
    -inverse[1, 2] / sqrt(inverse[1, 1] * inverse[2, 2])
  }))
  z <- r$se / (1 - r$estimate^2)
  cbind(first, second, r, n = nrow(complete), ci_low = tanh(atanh(r$estimate) - qt(0.975, 12) * z),
        p_value = 2 * pt(-abs(atanh(r$estimate) / z), 12), deff = z^2 * (nrow(complete) - 1 - length(controls)))
}
case("correlation", "withReplicates of cov.wt", paste("correlate", FAY, "--variables y,x,gappy"), 2,
     rbind(correlated("y", "x", NULL), correlated("y", "gappy", NULL), correlated("x", "gappy", NULL)), 1e-9)
case("partial-correlation", "withReplicates of the inverse of cov.wt", paste("correlate", FAY, "--variables x,gappy --controls age,sex"), 2,
     correlated("x", "gappy", c("age", "sex")), 1e-9)

classified <- function(w, data) {
  model <- do.call(lm, list(y ~ region + factor(agegroup), data, weights = w))
  centred <- function(v) v - weighted.mean(v, w)
  size <- function(v) sqrt(sum(w * v^2) / sum(w * centred(data$y)^2))
  parts <- predict(model, type = "terms")
  c(weighted.mean(data$y, w), summary(model)$r.squared, unlist(Map(function(class, k) {
    raw <- centred(ave(w * data$y, class, FUN = sum) / ave(w, class, FUN = sum))
    adjusted <- centred(parts[, k])
    c(size(raw), size(adjusted), tapply(raw, class, mean), tapply(adjusted, class, mean))
  }, data[c("region", "agegroup")], 1:2)))
}
keys <- function(name) {
  levels <- sort(unique(d[[name]]))
  data.frame(predictor = name, level = c(NA, NA, levels, levels),
             statistic = c("eta", "beta", rep(c("raw-deviation", "adjusted-deviation"), each = length(levels))))
}
case("mca", "withReplicates of lm", paste("mca", FAY, "--y y --x region,agegroup"), 3,
     cbind(rbind(data.frame(predictor = NA, level = NA, statistic = c("mean", "r-squared")), keys("region"), keys("agegroup")),
           figures(withReplicates(des$fay, classified))), 1e-9, rows = 21)
