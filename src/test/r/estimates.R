# Reference cases for designs and descriptive estimates.
source("src/test/r/common.R")
d <- take("sample.csv")
des <- designs(d)
options <- list(brr = BRR, fay = FAY, jkn = JKN)
df <- c(brr = 12, fay = 12, jkn = 17)

for (name in names(des)) {
  rows <- lapply(1:2, function(s) {
    part <- subset(des[[name]], sex == s)
    known <- subset(part, !is.na(gappy))
    found <- list(svytotal(~I(w > 0), part), svytotal(~gappy, known), svymean(~y, part), svymean(~gappy, known),
                  svymean(~region, part), svytotal(~region, part), svyratio(~gappy, ~x, known))
    table <- do.call(rbind, lapply(found, figures))[-1, ]
    reach <- qt(0.975, df[name]) * table$se
    cbind(sex = s, variable = c(NA, "gappy", "y", "gappy", rep("region", 6), "gappy/x"),
          statistic = c("count", "total", "mean", "mean", rep(c("proportion", "category-total"), each = 3), "ratio"),
          level = c(rep(NA, 4), rep(c("east", "north", "west"), 2), NA), table, df = unname(df[name]),
          ci_low = table$estimate - reach, ci_high = table$estimate + reach, cv = table$se / table$estimate,
          n = c(nrow(part), nrow(known), nrow(part), nrow(known), rep(nrow(part), 6), nrow(known)))
  })
  case(paste0("estimate-", name), "svytotal, svymean and svyratio on subsets",
       paste("estimate", options[[name]], "--count --total gappy --mean y,gappy --proportion region",
             "--category-total region --ratio gappy/x --by sex"), 4, do.call(rbind, rows))
}

mean_y <- function(design) cbind(variable = "y", figures(svymean(~y, design)))
columns <- function(...) svrepdesign(data = d, weights = ~w, repweights = "^rw[0-9]+", ...)
case("supplied-fay", "svrepdesign(type = 'Fay')", paste("estimate", COLUMNS, "--mean y"), 1,
     cbind(mean_y(columns(type = "Fay", rho = 0.3)), df = 15))
case("supplied-mean-centred", "svrepdesign(mse = FALSE)", paste("estimate", COLUMNS, "--center mean --mean y"), 1,
     mean_y(columns(type = "Fay", rho = 0.3, mse = FALSE)))
put(data.frame(coefficient = (1:16) / 70), "coefficients.csv")
case("supplied-coefficients", "svrepdesign(type = 'other')",
     "estimate @sample.csv --weight w --replicate-weights rw --coefficients @coefficients.csv --scale 1.1 --mean y", 1,
     mean_y(columns(type = "other", scale = 1.1, rscales = (1:16) / 70)))
case("jk1", "as.svrepdesign(type = 'JK1')", "estimate @sample.csv --weight w --psu cluster --method jk1 --mean y", 1,
     cbind(mean_y(as.svrepdesign(svydesign(~cluster, weights = ~w, data = d), type = "JK1")), df = 23))
case("jkn-rows", "as.svrepdesign(type = 'JKn') without PSUs", "estimate @sample.csv --weight w --strata block --mean y", 1,
     cbind(mean_y(as.svrepdesign(svydesign(~1, strata = ~block, weights = ~w, data = d), type = "JKn")), df = nrow(d) - 7))
finite <- svydesign(~cluster, strata = ~block, weights = ~w, fpc = ~population, data = d)
case("jkn-fpc", "as.svrepdesign(type = 'JKn') with fpc", paste("estimate", JKN, "--fpc population --mean y"), 1,
     mean_y(as.svrepdesign(finite, type = "JKn")))
for (method in c("brr", "fay", "jk2", "zones")) {
  case(paste0("textbook-", method), "svytotal with fpc, by linearisation",
       paste("estimate @sample.csv --weight w --strata block --psu cluster --fpc population --total y --method", method),
       1, cbind(variable = "y", figures(svytotal(~y, finite)), df = 17))
}

# TIMSS doubles the half whose indicator is 1. Here the zones are the strata and that half is the second PSU.
doubled <- function(half) sapply(1:12, function(zone) ifelse(d$stratum != zone, 1, 2 * (d$psu == half)))
paired <- function(factors, scale) {
  svrepdesign(data = d, weights = ~w, repweights = factors, combined.weights = FALSE, type = "other", scale = scale,
              rscales = rep(1, ncol(factors)))
}
JK2 <- "estimate @sample.csv --weight w --strata stratum --psu psu --method jk2 --mean y"
case("jk2", "svymean on the paired jackknife's weights", JK2, 1, mean_y(paired(doubled(2), 1)))
case("jk2-both", "svymean on the paired jackknife's weights", paste(JK2, "--both-directions"), 1,
     mean_y(paired(cbind(doubled(2), doubled(1)), 0.5)))

factors <- weights(des$brr, "replication")
means <- function(f) colSums(f * d$w * d$y) / colSums(f * d$w)
full <- weighted.mean(d$y, d$w)
half <- mean((means(factors) - full)^2)
complement <- mean((means(2 - factors) - full)^2)
formulas <- c(half = half, complement = complement, average = (half + complement) / 2,
              difference = mean((means(factors) - means(2 - factors))^2) / 4)
for (name in names(formulas)) {
  case(paste0("complements-", name), "Kish and Frankel's formula", paste("estimate", BRR, "--mean y --complements", name),
       1, data.frame(variable = "y", se = sqrt(formulas[[name]]), df = 12))
}

effects <- list(svytotal(~y, des$fay, deff = "replace"), svymean(~y, des$fay, deff = "replace"),
                svymean(~I(1 * (region == "east")), des$fay, deff = "replace"), svyratio(~y, ~x, des$fay))
residual <- (d$y - coef(effects[[4]]) * d$x) / weighted.mean(d$x, d$w)
deff <- c(sapply(effects[1:3], deff), SE(effects[[4]])^2 / (coef(svyvar(residual, des$fay)) / nrow(d)))
case("design-effects", "deff = 'replace'; for the ratio, svyvar of the residuals",
     paste("estimate", FAY, "--total y --mean y --proportion region --ratio y/x"), 2,
     data.frame(statistic = c("total", "mean", "proportion", "ratio"), level = c(NA, NA, "east", NA), deff = deff,
                deft = sqrt(deff), n_effective = nrow(d) / deff, weighted_n = sum(d$w)), rows = 6)

spread <- function(w, data) c(sqrt(cov.wt(cbind(data$y), w, method = "ML")$cov * nrow(data) / (nrow(data) - 1)),
                              exp(weighted.mean(log(data$y), w)))
stopifnot(all.equal(spread(d$w, d)[1]^2, as.vector(svyvar(~y, des$fay))))
case("sd-geometric", "withReplicates, checked against svyvar", paste("estimate", FAY, "--sd y --geometric-mean y"), 1,
     cbind(statistic = c("sd", "geometric-mean"), figures(withReplicates(des$fay, spread))))

p <- c(0.1, 0.5, 0.9)
for (rule in c("step", "interpolated")) {
  qrule <- c(step = "math", interpolated = "hf4")[rule]
  found <- svyquantile(~y, des$brr, p, qrule = qrule, df = 12)$y
  command <- paste("estimate", BRR, "--quantile y --probabilities 0.1,0.5,0.9 --quantile-rule", rule)
  case(paste0("woodruff-", rule), sprintf("svyquantile(qrule = '%s')", qrule), command, 1,
       data.frame(level = p, estimate = found[, 1], ci_low = found[, 2], ci_high = found[, 3], se = found[, 4]))
  rule_of <- getFromNamespace(paste0("qrule_", qrule), "survey")
  quantiles <- function(w, data) sapply(p, function(one) rule_of(data$y[w > 0], w[w > 0], one))
  case(paste0("quantiles-", rule), sprintf("withReplicates of qrule_%s", qrule), paste(command, "--quantile-se replicate"),
       1, cbind(level = p, figures(withReplicates(des$brr, quantiles))))
}
ties <- lapply(1:2, function(s) svyquantile(~age, subset(des$jkn, sex == s), 0.5, df = 17)$age)
case("woodruff-ties", "svyquantile on subsets", paste("estimate", JKN, "--quantile age --probabilities 0.5 --by sex"), 1,
     setNames(data.frame(1:2, do.call(rbind, ties)), c("sex", "estimate", "ci_low", "ci_high", "se")))

for (kind in c("logit", "korn-graubard")) {
  method <- c(logit = "xlogit", "korn-graubard" = "beta")[kind]
  design <- des$jkn
  stopifnot(degf(design) == 17, deff(svymean(~ill, design, deff = "replace")) > 1)
  limits <- confint(svyciprop(~I(ill == 1), design, method = method))
  case(paste0("interval-", kind), sprintf("svyciprop(method = '%s')", method),
       paste("estimate", JKN, "--proportion ill --proportion-interval", kind), 1,
       data.frame(level = 1, ci_low = limits[1], ci_high = limits[2]), rows = 2)
}

by <- svyby(~y, ~region, des$fay, svymean, covmat = TRUE)
pairs <- combn(3, 2)
contrasts <- figures(svycontrast(by, apply(pairs, 2, function(k) replace(numeric(3), k, c(1, -1)), simplify = FALSE)))
p_value <- 2 * pt(-abs(contrasts$estimate / contrasts$se), 12)
case("differences", "svycontrast and p.adjust", paste("estimate", FAY, "--mean y --by region --table differences --holm"), 2,
     cbind(first = by$region[pairs[1, ]], second = by$region[pairs[2, ]], contrasts, covariance = vcov(by)[t(pairs)],
           p_value, p_holm = p.adjust(p_value, "holm")))
case("covariances", "vcov of svyby", paste("estimate", FAY, "--mean y --by region --table covariances"), 2,
     cbind(expand.grid(first_row = 1:3, second_row = 1:3), covariance = c(vcov(by)), correlation = c(cov2cor(vcov(by)))))
case("subtotals", "svyby and svymean", paste("estimate", FAY, "--mean y --by region,sex --subtotals"), 2,
     cbind(region = c("east", "north", "west", NA, NA, NA), sex = c(NA, NA, NA, 1, 2, NA),
           rbind(figures(by), figures(svyby(~y, ~sex, des$fay, svymean)), figures(svymean(~y, des$fay)))), rows = 12)

each <- lapply(paste0("~pv", 1:4), function(f) svymean(as.formula(f), des$fay))
case("plausible", "mitools::MIcombine", paste("estimate", FAY, "--mean pv1 --plausible pv#"), 1,
     cbind(variable = "pv#", combined(each, 12)))
case("plausible-first", "Rubin's rules on svymean", paste("estimate", FAY, "--mean pv# --plausible pv# --first-sampling-variance"), 1,
     data.frame(variable = "pv#", se = sqrt(SE(each[[1]])^2 + 1.25 * var(sapply(each, coef)))))
case("replicate-variance", "svyby",
     c(paste("design", FAY, "-o ~design.json"),
       "estimate @sample.csv --design ~design.json --mean y --by region --table replicates -o ~replicates.csv",
       "variance ~replicates.csv --design ~design.json"), 1, cbind(region = by$region, figures(by), df = 12))
