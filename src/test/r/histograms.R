# Reference cases for weighted histograms and box plots.
source("src/test/r/common.R")
d <- take("sample.csv")
linearised <- svydesign(~cluster, strata = ~block, weights = ~w, data = d, nest = TRUE)
ways <- list(fay = list(designs(d)$fay, FAY, length(unique(d$stratum))),
             linearised = list(linearised, "@sample.csv --weight w --strata block --psu cluster --method linearisation", 17))
shares <- function(design, name, breaks) {
  design$variables$bin <- cut(design$variables[[name]], breaks, right = FALSE)
  svymean(~bin, design, na.rm = TRUE)
}

for (way in names(ways)) {
  design <- ways[[way]][[1]]
  df <- ways[[way]][[3]]
  breaks <- seq(20 * floor(min(d$gappy, na.rm = TRUE) / 20), 20 * floor(max(d$gappy, na.rm = TRUE) / 20) + 20, 20)
  bins <- do.call(rbind, lapply(1:2, function(s) {
    own <- figures(shares(subset(design, sex == s), "gappy", breaks))
    half <- qt(0.975, df) * own$se / (own$estimate * (1 - own$estimate))
    data.frame(sex = s, variable = "gappy", bin_low = head(breaks, -1), bin_high = breaks[-1], own,
               ci_low = plogis(qlogis(own$estimate) - half), ci_high = plogis(qlogis(own$estimate) + half),
               n_bin = as.vector(table(cut(d$gappy[d$sex == s], breaks, right = FALSE))))
  }))
  case(paste0("histogram-", way), "svymean of cut(right = FALSE), with intervals on the logit scale",
       paste("histogram", ways[[way]][[2]], "--variable gappy --bin-width 20 --by sex"), 3, bins)

  boxes <- do.call(rbind, lapply(1:2, function(s) {
    own <- subset(design, sex == s & !is.na(gappy))
    q <- as.vector(coef(svyquantile(~gappy, own, c(0.25, 0.5, 0.75), qrule = "math")))
    y <- own$variables$gappy
    w <- own$variables$w
    fences <- q[c(1, 3)] + c(-1.5, 1.5) * (q[3] - q[1])
    data.frame(sex = s, estimate = q[2], n = length(y), minimum = min(y), lower_whisker = min(y[y >= fences[1]]),
               q1 = q[1], q3 = q[3], upper_whisker = max(y[y <= fences[2]]), maximum = max(y),
               share_below = weighted.mean(y < fences[1], w), share_above = weighted.mean(y > fences[2], w))
  }))
  case(paste0("boxes-", way), "svyquantile, and Tukey's whiskers from those quartiles",
       paste("histogram", ways[[way]][[2]], "--variable gappy --by sex --table boxes"), 1, boxes)
}

all <- unlist(d[paste0("pv", 1:4)])
breaks <- seq(25 * floor(min(all) / 25), 25 * floor(max(all) / 25) + 25, 25)
pooled <- combined(lapply(1:4, function(i) shares(designs(d)$jkn, paste0("pv", i), breaks)), 17)
case("histogram-plausible", "mitools::MIcombine of svymean of cut",
     paste("histogram", JKN, "--plausible pv# --variable pv1 --bin-width 25"), 2,
     data.frame(variable = "pv#", bin_low = head(breaks, -1), pooled[c("estimate", "se")]))
