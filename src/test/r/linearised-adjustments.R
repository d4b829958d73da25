# Reference cases for linearisation through adjustments of the weights.
source("src/test/r/common.R")
d <- take("sample.csv")
design <- svydesign(~cluster, strata = ~block, weights = ~w, fpc = ~population, data = d, nest = TRUE)
TAYLOR <- "@sample.csv --weight w --strata block --psu cluster --fpc population --method linearisation"
ADJUSTED <- "@sample.csv --design ~design.json"

analyses <- function(name, source, commands, design) {
  check <- function(what, command, keys, expected, ...) {
    case(paste0("linearised-", name, what), source, c(commands, command), keys, expected, 1e-8, ...)
  }
  check("", paste("estimate", ADJUSTED, "--total y --mean y"), 1,
        cbind(statistic = c("total", "mean"), rbind(figures(svytotal(~y, design)), figures(svymean(~y, design)))))
  check("-domains", paste("estimate", ADJUSTED, "--mean gappy --by agegroup"), 1,
        cbind(agegroup = 1:4, figures(svyby(~gappy, ~agegroup, design, svymean, na.rm = TRUE))))
  fit <- svyglm(ill ~ x, design, family = quasibinomial(), control = tight)
  check("-logistic", paste("regress", ADJUSTED, "--family logistic --y ill --x x"), 1,
        cbind(term = c("(Intercept)", "x"), figures(fit)))
}
calibrating <- function(options) paste("calibrate", TAYLOR, options, "-o ~design.json")

analyses("poststratified", "postStratify", calibrating("--controls @cells.csv"),
         postStratify(design, ~sex + region, setNames(take("cells.csv"), c("sex", "region", "Freq"))))
totals <- c(75000, 39000, 24000, 16000, 3.6e6)
analyses("regression", "calibrate", calibrating("--controls @numeric.csv --distance linear"),
         calibrate(design, ~factor(sex) + region + age, totals))

# Each row is a second-stage unit, of 60 in its PSU.
staged <- cbind(d[c("block", "cluster", "population", "w", "sex", "region", "age", "y")], row = seq_len(nrow(d)), rows = 60)
put(staged, "calibrated-stages.csv")
stages <- calibrate(svydesign(~cluster + row, strata = ~block, weights = ~w, fpc = ~population + rows, data = staged, nest = TRUE),
                    ~factor(sex) + region + age, totals)
case("linearised-regression-stages", "calibrate",
     sub("@sample", "@calibrated-stages", c(
       calibrating("--second-stage row --second-stage-fpc rows --controls @numeric.csv --distance linear"),
       paste("estimate", ADJUSTED, "--mean y --by sex"))), 1,
     cbind(sex = 1:2, figures(svyby(~y, ~sex, stages, svymean))), 1e-8)

# Under the other distances, survey takes residuals from a regression with the weights before calibration. So a chain
# is checked against the definition: the estimate's derivatives by each PSU's weights, taken numerically.
chain <- function(w) {
  w <- w * (d$status == 1) * ave(w * (d$status != 9), d$agegroup, FUN = sum) / ave(w * (d$status == 1), d$agegroup, FUN = sum)
  kept <- svydesign(~1, weights = w[w > 0], data = d[w > 0, ])
  raked <- calibrate(kept, ~factor(sex) + region + age, totals, calfun = "raking", epsilon = 1e-14, maxit = 200)
  c(coef(svytotal(~y, raked)), coef(svymean(~y, raked)))
}
psu <- interaction(d$block, d$cluster, drop = TRUE)
slopes <- sapply(levels(psu), function(u) (chain(d$w * (1 + 1e-4 * (psu == u))) - chain(d$w * (1 - 1e-4 * (psu == u)))) / 2e-4)
shares <- t(slopes)[psu, ] / ave(d$w, psu, FUN = sum)
case("linearised-chain", "nonresponse from the definition, then calibrate, differentiated numerically",
     c(paste("nonresponse", TAYLOR, "--respondent status --ineligible-codes 9 --classes agegroup -o ~first.json"),
       "calibrate @sample.csv --design ~first.json --controls @numeric.csv -o ~design.json",
       paste("estimate", ADJUSTED, "--total y --mean y")), 1,
     data.frame(statistic = c("total", "mean"), estimate = chain(d$w), se = as.vector(SE(svytotal(shares, design)))), 1e-8)
