# Independent samples, and weights that are blank or negative. The three regions of sample.csv stand for countries.
source("src/test/r/common.R")
# A test workflow reads these files too.
share <- function(table, name) write.csv(table, file.path("test-workflows/data", name), row.names = FALSE, na = "", quote = FALSE)
d <- take("sample.csv")
columns <- paste0("rw", 1:16)
countries <- sort(unique(d$region))
scales <- c(east = 1 / (16 * 0.49), north = 0.2, west = 0.09)
d$scale <- scales[d$region]
d <- d[c("region", "scale", "w", "sex", "age", "x", "y", "ill", "pv1", "pv2", "pv3", "pv4", columns)]
share(d, "countries.csv")

# Each country by itself, as its own survey.
alone <- lapply(countries, function(k) svrepdesign(data = d[d$region == k, ], weights = ~w, repweights = "^rw",
                                                   type = "other", scale = scales[k], rscales = rep(1, 16), mse = TRUE))
# All together, each varying in replicates of its own.
spread <- do.call(cbind, lapply(countries, function(k) sapply(columns, function(r) ifelse(d$region == k, d[[r]], d$w))))
together <- svrepdesign(data = d, weights = ~w, repweights = spread, type = "other", scale = 1,
                        rscales = rep(scales, each = 16), mse = TRUE, combined.weights = TRUE)
OPTIONS <- "test-workflows/data/countries.csv --weight w --replicate-weights rw --scale-column scale --independent-samples region"
welch <- function(v) sum(v)^2 / sum(v^2 / 15)

means <- do.call(rbind, lapply(alone, function(des) figures(svymean(~y, des))))
case("independent-groups", "svymean in each country alone", paste("estimate", OPTIONS, "--mean y --by region"), 1,
     cbind(region = countries, means, df = 15))
pairs <- combn(3, 2)
case("independent-differences", "svymean in each country alone, and Welch's degrees of freedom",
     paste("estimate", OPTIONS, "--mean y --by region --table differences"), 2,
     data.frame(first = countries[pairs[1, ]], second = countries[pairs[2, ]],
                estimate = means$estimate[pairs[1, ]] - means$estimate[pairs[2, ]],
                se = apply(pairs, 2, function(p) sqrt(sum(means$se[p]^2))),
                df = apply(pairs, 2, function(p) welch(means$se[p]^2))))
totals <- do.call(rbind, lapply(alone, function(des) figures(svytotal(~y, des))))
case("independent-total", "the sum of svytotal in each country alone", paste("estimate", OPTIONS, "--total y"), 1,
     data.frame(variable = "y", estimate = sum(totals$estimate), se = sqrt(sum(totals$se^2)), df = welch(totals$se^2)))
centred <- sapply(countries, function(k) SE(svytotal(~y, svrepdesign(data = d[d$region == k, ], weights = ~w,
  repweights = "^rw[1-5]$", type = "other", scale = scales[k], rscales = rep(1, 5), mse = FALSE))))
case("independent-centred", "svytotal(mse = FALSE) in each country alone",
     paste("estimate", sub("--replicate-weights rw", "--replicate-columns rw1,rw2,rw3,rw4,rw5", OPTIONS), "--total y --center mean"),
     1, data.frame(variable = "y", se = sqrt(sum(centred^2))))
case("independent-pooled", "svyby with a block of replicates for each country",
     c(paste("design", OPTIONS, "-o ~design.json"), "estimate test-workflows/data/countries.csv --design ~design.json --mean y --by sex"), 1,
     cbind(sex = 1:2, figures(svyby(~y, ~sex, together, svymean))))
case("independent-quantile", "svyquantile with a block of replicates for each country",
     paste("estimate", OPTIONS, "--quantile y --probabilities 0.5 --quantile-se replicate"), 1,
     cbind(variable = "y", figures(svyquantile(~y, together, 0.5, qrule = "math", interval.type = "quantile"))))
fits <- withReplicates(together, function(w, data) coef(do.call(glm, list(ill ~ age + region, quasibinomial(), data,
                                                                          weights = w / mean(w), control = tight))))
case("independent-logistic", "glm with a block of replicates for each country",
     paste("regress", OPTIONS, "--family logistic --y ill --x age,region --categorical region"), 1,
     cbind(term = c("(Intercept)", "age", "region=north", "region=west"), figures(fits)), 1e-8)
each <- lapply(paste0("~pv", 1:4), function(f) svymean(as.formula(f), together))
case("independent-plausible", "mitools::MIcombine", paste("estimate", OPTIONS, "--mean pv1 --plausible pv#"), 1,
     cbind(variable = "pv#", combined(each, 15)[c("estimate", "se")]))

odd <- take("sample.csv")[c(TRUE, FALSE, FALSE), c("stratum", "psu", "w", "y", columns)]
odd[c(3, 70, 140), c("w", columns)] <- NA
odd$rw2[c(5, 90)] <- NA
odd[c(8, 120), c("w", columns)] <- -odd[c(8, 120), c("w", columns)]
share(odd, "odd-weights.csv")
odd[is.na(odd)] <- 0
ODD <- "test-workflows/data/odd-weights.csv --weight w --missing-weights-as-zero --accept-negative-weights"
mean_with <- function(w) sum(w * odd$y) / sum(w)
case("odd-weights-supplied", "the definition, with blanks as 0", paste("estimate", ODD, "--replicate-weights rw --fay 0.3 --mean y"), 1,
     data.frame(variable = "y", estimate = mean_with(odd$w),
                se = sqrt(sum((sapply(odd[columns], mean_with) - mean_with(odd$w))^2) / (16 * 0.49))))
case("odd-weights-generated", "svytotal of w y, with blanks as 0",
     c(paste("design", ODD, "--strata stratum --psu psu -o ~design.json"), "estimate test-workflows/data/odd-weights.csv --design ~design.json --total y"), 1,
     cbind(variable = "y", figures(svytotal(~I(w * y), svydesign(~psu, strata = ~stratum, weights = rep(1, nrow(odd)),
                                                               data = odd, nest = TRUE)))))
case("odd-weights-linearised", "svyratio of w y to w, with blanks as 0",
     paste("estimate", ODD, "--strata stratum --psu psu --method linearisation --mean y"), 1,
     cbind(variable = "y", figures(svyratio(~I(w * y), ~w, svydesign(~psu, strata = ~stratum, weights = rep(1, nrow(odd)),
                                                                     data = odd, nest = TRUE)))))
