# Reference cases for standardised estimates, differences and trends, each with replicates and linearised.
source("src/test/r/common.R")
d <- take("sample.csv")
d$band <- cut(d$age, c(-Inf, 19, 39, 59, Inf), c(0, 1, 2, 3))
both <- list(fay = designs(d)$fay, linearised = svydesign(~cluster, strata = ~block, weights = ~w, data = d))
options <- c(fay = FAY, linearised = "@sample.csv --weight w --strata block --psu cluster --method linearisation")
degrees <- c(fay = 12, linearised = 17)
put(data.frame(agegroup = 4:1, total = c(10, 20, 30, 40)), "standard.csv")
standard <- c(0.4, 0.3, 0.2, 0.1)

means <- function(formula, by, design) svyby(formula, by, design, svymean, covmat = TRUE)
combine <- function(x, factors) do.call(rbind, apply(factors, 1, function(row) figures(svycontrast(x, row))))
tested <- function(found, df) cbind(found, p_value = 2 * pt(-abs(found$estimate / found$se), df))

for (name in names(both)) {
  design <- both[[name]]
  df <- degrees[[name]]
  add <- function(kind, source, arguments, ...) case(paste(kind, name, sep = "-"), source, paste("estimate", options[name], arguments), ...)

  classes <- means(~ill, ~agegroup + sex, design)
  rates <- 1000 * combine(classes, diag(2) %x% t(standard))
  add("standardised", "svycontrast of svyby", "--proportion ill --level 1 --per 1000 --by sex --standard @standard.csv", 1,
      cbind(sex = 1:2, rates, ci_low = rates$estimate - qt(0.975, df) * rates$se, n = c(table(d$sex))))
  add("standardised-difference", "svycontrast of svyby", "--mean ill --by sex --standard @standard.csv --table differences", 2,
      cbind(first = 1, second = 2, tested(combine(classes, t(c(standard, -standard))), df)))
  add("us-2000", "svycontrast of svyby, with the weights of Klein and Schoenborn (2001)", "--mean y --us2000 age=20-39,40-59,60+", 1,
      cbind(variable = "y", combine(means(~y, ~band, subset(design, age >= 20)), t(c(77670, 72816, 45364) / 195850))))

  cells <- means(~y, ~region + sex, design)
  regions <- c("east", "north", "west")
  within <- tested(combine(cells, diag(2) %x% rbind(c(1, -1, 0), c(1, 0, -1), c(0, 1, -1))), df)
  add("compare-within", "svycontrast and p.adjust", "--mean y --by region,sex --compare region --holm", 3,
      cbind(sex = rep(1:2, each = 3), first = regions[c(1, 1, 2)], second = regions[c(2, 3, 3)], within,
            p_holm = ave(within$p_value, rep(1:2, each = 3), FUN = function(p) p.adjust(p, "holm"))))
  add("compare-reference", "svycontrast", "--mean y --by sex,region --compare region --against north", 3,
      cbind(sex = rep(1:2, each = 2), first = regions[c(1, 3)], second = "north",
            tested(combine(cells, diag(2) %x% rbind(c(1, -1, 0), c(0, -1, 1))), df),
            covariance = vcov(cells)[cbind(c(1, 3, 4, 6), c(2, 2, 5, 5))]), 1e-9)
  rest <- lapply(regions, function(one) {
    combine(means(~y, ~agegroup + own, update(design, own = region == one)), t(c(-standard, standard)))
  })
  add("compare-rest", "svycontrast of svyby for each region and its complement",
      "--mean y --by region --against-rest --standard @standard.csv", 2,
      cbind(first = regions, second = "the rest", tested(do.call(rbind, rest), df)))
  totals <- svyby(~y, ~region, design, svytotal, covmat = TRUE)
  add("compare-rest-total", "svycontrast of svyby", "--total y --by region --against-rest", 1,
      cbind(first = regions, combine(totals, 2 * diag(3) - 1)))

  # The slope of the line, and the square's coefficient in the parabola, through the estimates of groups 1 to 4.
  fitted <- function(degree) solve(crossprod(outer(1:4, 0:degree, "^")), t(outer(1:4, 0:degree, "^")))[degree + 1, ]
  add("trends", "svycontrast of svyby", "--mean ill --by sex,agegroup --trend agegroup", 2,
      cbind(sex = rep(1:2, each = 2), trend = c("linear", "quadratic"), tested(combine(classes, diag(2) %x% rbind(fitted(1), fitted(2))), df)))
}
