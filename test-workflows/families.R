# Writes the reference values of families.json to expected/.
# Run from this folder: Rscript families.R. The committed files come from R 4.2.2 with survey 4.1-1.
suppressPackageStartupMessages(library(survey))
options(survey.replicates.mse = TRUE)

expect <- function(.name, ...) {
  write.csv(data.frame(..., check.names = FALSE), paste0("expected/", .name, ".csv"), row.names = FALSE, na = "")
}
people <- read.csv("data/people.csv")
textbook <- svydesign(~psu, strata = ~stratum, weights = ~weight, nest = TRUE, data = people)
jackknife <- as.svrepdesign(textbook, type = "JKn")
replicated <- function(statistic) {
  found <- withReplicates(jackknife, function(w, data) statistic(w / mean(w)))
  data.frame(estimate = as.vector(coef(found)), se = as.vector(SE(found)))
}
# Fisher's scoring stops on the deviance, which leaves half the digits unless the link is canonical. So it goes on.
fitted <- function(formula, family, w, start = NULL) {
  for (round in 1:20) {
    fit <- do.call(glm, list(formula, family, people, weights = w, etastart = start, control = list(epsilon = 1e-14, maxit = 100)))
    start <- fit$linear.predictors
  }
  fit
}
coefficients <- function(formula, family) replicated(function(w) coef(fitted(formula, family, w)))

expect("family-probit", coefficients(cbind(psu, population - psu) ~ age, quasibinomial("probit")))
expect("family-gamma", coefficients(income ~ 0 + age + sex + offset(half), Gamma("log")))
prevalence <- coefficients(I(sex == "f") ~ age + I(age^2), quasipoisson())
expect("family-prevalence", term = c("(Intercept)", "age", "age^2"), prevalence, prevalence_ratio = c(NA, exp(prevalence$estimate[-1])))
# Without predictors, these models give the sample's own odds.
levels <- c("refused", "vacant", "partial", "done")
shares <- function(w) prop.table(tapply(w, people$status, sum))[levels]
expect("family-ordinal", term = sprintf("(Cut %s|%s)", levels[-4], levels[-1]), replicated(function(w) qlogis(cumsum(shares(w))[1:3])))
expect("family-multinomial", outcome = levels[4:2], replicated(function(w) log(shares(w)[4:2] / shares(w)[1])))
logistic <- svyglm(owner ~ sex, textbook, family = quasibinomial(), control = list(epsilon = 1e-15, maxit = 100))
risk <- round(logistic$fitted.values, 12)
yes <- people$owner == 1
expect("family-fit", term = c("(McFadden R squared)", "(Cox-Snell R squared)", "(Nagelkerke R squared)", "(Area under the ROC curve)", "(AIC)", "(Effective slopes)"),
       estimate = c(1 - logistic$deviance / logistic$null.deviance, psrsq(logistic), psrsq(logistic, "Nagelkerke"),
                    weighted.mean((sign(outer(risk[yes], risk[!yes], "-")) + 1) / 2, outer(people$weight[yes], people$weight[!yes])), AIC(logistic)[2:1]))

# Survey Margins -------------------------------------------------------------------------------------------------

curved <- function(w) fitted(owner ~ splines::ns(age, knots = 45, Boundary.knots = c(25, 65)) + sex, quasibinomial(), w)
margins <- function(w) {
  fit <- curved(w)
  sapply(list(transform(people, sex = "f"), transform(people, sex = "m"), transform(people, age = 30), transform(people, age = 60)),
         function(data) weighted.mean(predict(fit, data, type = "response"), w))
}
expect("margins", predictor = rep(c("sex", "age"), each = 2), level = c("f", "m", 30, 60), replicated(margins))
span <- coef(svyquantile(~age, textbook, c(0.01, 0.5, 0.99), qrule = "math", ci = FALSE))
grid <- seq(2 * ceiling(span[1] / 2), span[3], 2)
middle <- grid[which.min(abs(grid - span[2]))]
expect("margins-curve", at = grid, reference = middle, replicated(function(w) {
  eta <- predict(curved(w), data.frame(age = grid, sex = "f"))
  eta - eta[grid == middle]
}))
# In a linear model without interactions, the effects are the coefficients.
linear <- svyglm(income ~ age, textbook)
expect("margins-effects", statistic = "marginal-effect", estimate = coef(linear)[2], se = SE(linear)[2])
