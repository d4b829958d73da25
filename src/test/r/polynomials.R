# Reference cases for powers of calendar years, which are nearly collinear.
source("src/test/r/common.R")
d <- take("sample.csv")[c("block", "cluster", "w", "y", "x", "ill", "visits", "sex")]
set.seed(1)
d$year <- sample(2000:2020, nrow(d), replace = TRUE)
for (k in 2:4) d[[paste0("year", k)]] <- d$year^k
options(scipen = 20)
put(d, "calendar.csv")
options(scipen = 0)
design <- as.svrepdesign(svydesign(~cluster, strata = ~block, weights = ~w, data = d, nest = TRUE), type = "JKn")
DATA <- "@calendar.csv --weight w --strata block --psu cluster --method jkn"
powers <- function(degree) c("year", paste0("year", 2:degree))

# glm loses digits on the raw powers too, so each replicate is fitted to centred years and expanded binomially.
centred <- function(response, degree, family) function(w, data) {
  coef(glm.fit(outer(data$year - 2010, 0:degree, "^"), data[[response]], w / mean(w), family = family, control = tight))
}
expansion <- function(degree) outer(0:degree, 0:degree, function(j, k) choose(k, j) * (-2010)^pmax(0, k - j))
polynomial <- function(name, options, response, degree, family) {
  fit <- centred(response, degree, family)
  found <- figures(withReplicates(design, function(w, data) drop(expansion(degree) %*% fit(w, data))))
  raw <- glm(reformulate(powers(degree), response), family, d, weights = w / mean(w))
  stopifnot(degree > 3 || max(abs(coef(raw) / found$estimate - 1)) < 1e-4)
  case(name, "glm on centred years in every replicate",
       paste("regress", DATA, options, "--y", response, "--x", paste(powers(degree), collapse = ",")), 1,
       cbind(term = c("(Intercept)", powers(degree)), found), 1e-7)
}
polynomial("cubic-linear", "--family linear", "y", 3, gaussian())
polynomial("cubic-logistic", "--family logistic", "ill", 3, quasibinomial())
polynomial("cubic-poisson", "--family poisson", "visits", 3, quasipoisson())
polynomial("quartic-linear", "--family linear", "y", 4, gaussian())

wald <- function(term, fit, tested) {
  q <- length(tested)
  f <- drop(coef(fit)[tested] %*% solve(vcov(fit)[tested, tested], coef(fit)[tested])) * (18 - q) / (17 * q)
  data.frame(term, f, df1 = q, p_value = pf(f, q, 18 - q, lower.tail = FALSE))
}
cubic <- svyglm(y ~ poly(year, 3), design)
case("cubic-tests", "svyglm on orthogonal polynomials", paste("regress", DATA, "--y y --x year,year2,year3 --table tests"), 1,
     rbind(wald("(Model)", cubic, 2:4), wald("year3", cubic, 4)), 1e-7, rows = 4)

crossed <- svyglm(y ~ factor(sex) * poly(year, 3), design)
case("cubic-overall-test", "svyglm on orthogonal polynomials",
     paste("regress", DATA, "--y y --x sex:year,sex:year2,sex:year3 --categorical sex --table tests"), 1,
     rbind(wald("(Model)", crossed, 2:8), wald("sex (overall)", crossed, c(2, 6:8)), wald("sex:year3", crossed, 8)), 1e-7, rows = 12)

partial <- withReplicates(design, function(w, data) {
  left <- lm.wfit(cbind(1, poly(data$year, 3)), cbind(data$y, data$x), w)$residuals
  cov.wt(left, w, cor = TRUE)$cor[1, 2]
})
case("cubic-controls", "withReplicates of residuals on orthogonal polynomials",
     paste("correlate", DATA, "--variables y,x --controls year,year2,year3"), 2,
     cbind(first = "y", second = "x", figures(partial)), 1e-9)
