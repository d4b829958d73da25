# Reference cases for linearised estimates and tables, and for the degrees of freedom of domains.
source("src/test/r/common.R")
d <- take("sample.csv")
d$ages <- factor(d$agegroup)
des <- svydesign(~cluster, strata = ~block, weights = ~w, fpc = ~population, data = d)
rows <- svydesign(~1, strata = ~block, weights = ~w, data = d)
LINEAR <- "@sample.csv --weight w --strata block --psu cluster --fpc population --method linearisation"
ROWS <- "@sample.csv --weight w --strata block --method taylor"

for (name in c("clusters", "rows")) {
  design <- list(clusters = des, rows = rows)[[name]]
  command <- paste("estimate", c(clusters = LINEAR, rows = ROWS)[name])
  found <- lapply(1:2, function(s) {
    part <- subset(design, sex == s)
    known <- subset(part, !is.na(gappy))
    n <- sum(d$sex == s)
    moments <- svymean(~y + I(y^2), part)
    sd <- svycontrast(moments, substitute(sqrt((`I(y^2)` - y^2) * n / (n - 1)), list(n = n)))
    geometric <- svycontrast(svymean(~log(x), part), quote(exp(`log(x)`)))
    all <- list(svytotal(~I(w > 0), part), svytotal(~gappy, known), svymean(~gappy, known), svymean(~region, part),
                svytotal(~region, part), svyratio(~gappy, ~x, known), sd, geometric)
    cbind(sex = s, variable = c(NA, "gappy", "gappy", rep("region", 6), "gappy/x", "y", "x"),
          statistic = c("count", "total", "mean", rep(c("proportion", "category-total"), each = 3), "ratio", "sd", "geometric-mean"),
          level = c(rep(NA, 3), rep(c("east", "north", "west"), 2), rep(NA, 3)), do.call(rbind, lapply(all, figures))[-1, ],
          df = degf(design))
  })
  case(paste0("linearised-estimates-", name), "svytotal, svymean, svyratio and svycontrast on subsets",
       paste(command, "--count --total gappy --mean gappy --proportion region --category-total region --ratio gappy/x",
             "--sd y --geometric-mean x --by sex"), 4, do.call(rbind, found))

  p <- c(0.25, 0.5, 0.75)
  quartiles <- lapply(1:2, function(s) svyquantile(~y, subset(design, sex == s), p, df = degf(design))$y)
  case(paste0("linearised-quartiles-", name), "svyquantile on subsets", paste(command, "--quantile y --by sex"), 2,
       setNames(data.frame(rep(1:2, each = 3), p, do.call(rbind, quartiles), row.names = NULL),
                c("sex", "level", "estimate", "ci_low", "ci_high", "se")))

  tests <- lapply(c("F", "Wald", "adjWald"), function(kind) svychisq(~region + agegroup, design, statistic = kind))
  case(paste0("linearised-independence-", name), "svychisq",
       paste("crosstab", c(clusters = LINEAR, rows = ROWS)[name], "--rows region --columns agegroup --table tests"), 1,
       data.frame(test = c("rao-scott-f", "wald", "adjusted-wald"),
                  t(sapply(tests, function(one) setNames(c(one$statistic, one$parameter, one$p.value), c("statistic", "df1", "df2", "p_value"))))),
       1e-9, rows = 5)
}

by <- svyby(~y, ~region, des, svymean, covmat = TRUE)
pairs <- combn(3, 2)
differences <- do.call(rbind, apply(pairs, 2, function(pair) figures(svycontrast(by, replace(numeric(3), pair, c(1, -1))))))
case("linearised-differences", "svycontrast of svyby", paste("estimate", LINEAR, "--mean y --by region --table differences"), 2,
     cbind(first = by$region[pairs[1, ]], second = by$region[pairs[2, ]], differences, covariance = vcov(by)[t(pairs)]))
case("linearised-covariances", "vcov of svyby", paste("estimate", LINEAR, "--mean y --by region --table covariances"), 2,
     cbind(expand.grid(first_row = 1:3, second_row = 1:3), covariance = c(vcov(by))))
case("linearised-plausible", "mitools::MIcombine", paste("estimate", LINEAR, "--mean pv# --plausible pv#"), 1,
     cbind(variable = "pv#", combined(lapply(paste0("~pv", 1:4), function(f) svymean(as.formula(f), des)), 17)))

cells <- svymean(~interaction(region, ages), des, deff = TRUE)
case("linearised-crosstab", "svymean(deff = TRUE)", paste("crosstab", LINEAR, "--rows region --columns agegroup --deff-without-replacement"), 3,
     cbind(expand.grid(region = sort(unique(d$region)), agegroup = 1:4), statistic = "cell-proportion", figures(cells), deff = deff(cells)),
     rows = 63)
means <- svyby(~y, ~sex, des, svymean, deff = TRUE)
case("deff-without-replacement", "svymean(deff = TRUE)", paste("estimate", LINEAR, "--mean y --by sex --deff-without-replacement"), 1,
     data.frame(sex = 1:2, deff = deff(means)))

# Weighted least squares for the logits of 'ill', with the covariance that the delta method gives them.
shares <- svyby(~I(1 - ill), ~region + sex, des, svymean, covmat = TRUE)
f <- qlogis(coef(shares))
s <- vcov(shares) / tcrossprod(coef(shares) * (1 - coef(shares)))
populations <- expand.grid(region = factor(c("east", "north", "west")), sex = factor(1:2))
x <- model.matrix(~sex + region, populations, contrasts.arg = list(sex = "contr.sum", region = "contr.sum"))
classical <- solve(t(x) %*% solve(s, x))
case("linearised-wls", "weighted least squares on svyby",
     paste("catmodel", LINEAR, "--response ill --factors sex,region --function generalised-logits"), 1,
     data.frame(term = paste(c("(Intercept)", "sex=1", "region=east", "region=north"), "[ill=0]"),
                estimate = c(classical %*% t(x) %*% solve(s, f)), se_classical = sqrt(diag(classical))), 1e-9)

# The two areas lie in different PSUs, and so each has fewer degrees of freedom than the design.
d$area <- ifelse(d$cluster %% 4 == 0, "b", "a")
d$area[d$block == 1] <- "b"
put(d[c("block", "cluster", "w", "area", "region", "y", "ill")], "areas.csv")
plain <- svydesign(~cluster, strata = ~block, weights = ~w, data = d)
areas <- lapply(c("a", "b"), function(name) subset(plain, area == name))
AREAS <- "@areas.csv --weight w --strata block --psu cluster --by area"
OWN <- paste(AREAS, "--method linearisation --df-rule domain")
limits <- function(x, ...) setNames(data.frame(confint(x, ...)), c("ci_low", "ci_high"))
each <- function(f) cbind(area = c("a", "b"), do.call(rbind, lapply(areas, f)))
case("domain-degrees", "degf and confint on subsets", paste("estimate", OWN, "--mean y"), 1,
     each(function(part) cbind(df = degf(part), limits(svymean(~y, part), df = degf(part)))))
case("domain-degrees-quantile", "svyquantile on a subset", paste("estimate", OWN, "--quantile y --probabilities 0.5"), 1,
     setNames(data.frame("a", svyquantile(~y, areas[[1]], 0.5)$y), c("area", "estimate", "ci_low", "ci_high", "se")), rows = 2)
case("domain-degrees-independence", "svychisq on subsets", paste("crosstab", OWN, "--rows region --columns ill --table tests"), 2,
     each(function(part) with(svychisq(~region + ill, part), data.frame(test = "rao-scott-f", df2 = parameter[2], p_value = p.value))),
     1e-9, rows = 10)

# Korn and Graubard's interval as NCHS computes it, which takes a group's own degrees of freedom under either rule.
case("domain-korn-graubard", "NCHS's formula on svymean of the jackknife",
     paste("estimate", AREAS, "--method jkn --proportion ill --level 1 --proportion-interval korn-graubard"), 1,
     each(function(part) {
       name <- part$variables$area[1]
       share <- figures(svymean(~ill, subset(as.svrepdesign(plain, type = "JKn"), area == name)))
       p <- share$estimate
       n <- sum(d$area == name)
       size <- min(n, p * (1 - p) / share$se^2) * (qt(0.975, n - 1) / qt(0.975, degf(part)))^2
       data.frame(df = degf(part), ci_low = qbeta(0.025, size * p, size * (1 - p) + 1), ci_high = qbeta(0.975, size * p + 1, size * (1 - p)))
     }), 1e-9)

both <- sapply(list(designs(d)$jkn, plain), function(design) SE(svyby(~y, ~sex, design, svyratio, denominator = ~x)))
case("also-linearised", "svyratio with and without the jackknife", paste("estimate", JKN, "--ratio y/x --by sex --also-linearised"), 1,
     data.frame(sex = 1:2, se = both[, 1], se_linearised = both[, 2], se_ratio = both[, 1] / both[, 2]))
