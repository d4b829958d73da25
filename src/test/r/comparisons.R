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

# Contrasts. With replicates a function is taken in each of them, as svycontrast does when it is given them.
for (name in names(both)) {
  design <- both[[name]]
  df <- degrees[[name]]
  add <- function(kind, source, command, arguments, ...) case(paste(kind, name, sep = "-"), source, paste(command, options[name], arguments), ...)
  cells <- svyby(~y, ~sex + region, design, svymean, covmat = TRUE, return.replicates = name == "fay")
  at <- function(sex, region) as.name(paste(sex, region, sep = "."))
  of <- function(formula) figures(svycontrast(cells, formula))
  regions <- c("east", "north", "west")
  ratios <- do.call(rbind, lapply(regions, function(region) of(bquote(.(at(2, region)) / .(at(1, region))))))
  logs <- of(bquote(log(.(at(1, "east"))) - sqrt(.(at(2, "west")))^3 * exp(-.(at(1, "north")) / 100)))
  add("contrasts", "svycontrast", "estimate",
      "--mean y --by region,sex --contrast ratio=[sex=2]/[sex=1] --contrast odd=log([east,1])-sqrt([sex=2,region=west])^3*exp(-[north,sex=1]/100)", 2,
      cbind(contrast = c(rep("ratio", 3), "odd"), within = c(paste("region =", regions), NA), rbind(ratios, logs), df = df), 1e-9)

  twice <- svycontrast(means(~y, ~sex + region, design), list(a = c(1, -1, -1, 1, 0, 0), b = c(1, -1, 0, 0, -1, 1)))
  wald <- c(coef(twice) %*% solve(vcov(twice), coef(twice)))
  add("joint-test", "Wald's statistic on svycontrast", "estimate",
      paste("--mean y --by region,sex --contrast a=[east,1]-[east,2]-[north,1]+[north,2]",
            "--contrast b=[east,1]-[east,2]-[west,1]+[west,2] --joint all"), 1,
      data.frame(df1 = 2, chi_square = wald, p_value = pf(wald * (df - 1) / (2 * df), 2, df - 1, lower.tail = FALSE)), 1e-9)

  # The test of shares by the formulas of Rao and Scott, from the covariance of the shares.
  given <- c(east = 0.3, north = 0.3, west = 0.4)
  shares <- svymean(~region, design)
  effects <- eigen(nrow(d) * solve(diag(given[-3]) - tcrossprod(given[-3]), vcov(shares)[-3, -3]))$values
  pearson <- nrow(d) * sum((coef(shares) - given)^2 / given)
  free <- sum(effects)^2 / sum(effects^2)
  gap <- (coef(shares) - given)[-3]
  adjusted <- c(gap %*% solve(vcov(shares)[-3, -3], gap)) * (df - 1) / (2 * df)
  add("shares-test", "Rao and Scott's formulas on svymean", "test", "--proportion region --given east=30,west=40,north=30", 1,
      data.frame(test = c("rao-scott-f", "rao-scott-chi-square", "adjusted-wald"), statistic = c(pearson / sum(effects), pearson / mean(effects), adjusted),
                 p_value = c(pf(pearson / sum(effects), free, free * df, lower.tail = FALSE), pchisq(pearson / mean(effects), 2, lower.tail = FALSE),
                             pf(adjusted, 2, df - 1, lower.tail = FALSE))), 1e-9)

  # Ages have ties, which get their mid-rank. In svyranktest their score depends on the order of the rows.
  ranked <- update(design, score = sapply(d$age, function(one) sum(d$w[d$age < one]) + sum(d$w[d$age == one]) / 2) / sum(d$w))
  difference <- combine(means(~score, ~sex, ranked), t(c(-1, 1)))
  add("ranks-tied", "svyby of the mid-ranks", "test", "--ranks age --compare sex", 1,
      data.frame(test = "wilcoxon", score_difference = difference$estimate, statistic = (difference$estimate / difference$se)^2), 1e-9)
}

stopifnot(!anyDuplicated(d$y))
for (scores in c("wilcoxon", "median", "normal")) {
  test <- c(wilcoxon = "wilcoxon", median = "median", normal = "vanderWaerden")[[scores]]
  two <- lapply(0:1, function(level) svyranktest(y ~ sex, subset(both$linearised, ill == level), test = test))
  case(paste0("ranks-", scores), "svyranktest on subsets",
       paste("test", options["linearised"], "--ranks y --compare sex --by ill --df-rule domain --scores", scores), 1,
       data.frame(ill = 0:1, score_difference = sapply(two, `[[`, "estimate"), df2 = sapply(two, `[[`, "parameter"), p_value = sapply(two, `[[`, "p.value")), 1e-9)
}
several <- svyranktest(y ~ region, both$linearised, test = "KruskalWallis")
case("ranks-several", "svyranktest", paste("test", options["linearised"], "--ranks y --compare region"), 1,
     data.frame(test = "wilcoxon", df1 = 2, df2 = several$ddf, p_value = c(several$p.value)), 1e-9)
