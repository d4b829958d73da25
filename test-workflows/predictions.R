# Writes the reference values of predictions.json to expected/.
# Run from this folder: Rscript predictions.R. The committed files come from R 4.2.2 with survey 4.1-1.
suppressPackageStartupMessages(library(survey))
options(survey.replicates.mse = TRUE)
expect <- function(.name, ...) {
  write.csv(data.frame(..., check.names = FALSE), paste0("expected/", .name, ".csv"), row.names = FALSE, na = "")
}
people <- read.csv("data/people.csv")
textbook <- svydesign(~psu, strata = ~stratum, weights = ~weight, nest = TRUE, data = people)

fit <- svyglm(income ~ age * sex, as.svrepdesign(textbook, type = "JKn"))
found <- predict(fit, people, vcov = TRUE)
expect("predicted-people", prediction = coef(found), prediction_se = SE(found), prediction_residual = people$income - coef(found))

# The last two of the typed rows have an unknown level and no age.
typed <- data.frame(age = c(25, 70), sex = c("f", "m"))
logistic <- function(formula) {
  start <- coef(svyglm(formula, textbook, family = quasibinomial(), control = glm.control(1e-14)))
  do.call(svyglm, list(formula, textbook, family = quasibinomial(), start = start))
}
fit <- logistic(owner ~ age + sex)
risk <- predict(fit, typed, type = "response")
link <- predict(fit, typed)
expect("predicted-typed", rbind(data.frame(
  risk = coef(risk), risk_se = SE(risk), risk_ci_low = plogis(coef(link) - qt(0.95, 6) * SE(link)),
  risk_ci_high = plogis(coef(link) + qt(0.95, 6) * SE(link)), risk_linear = coef(link), risk_linear_se = SE(link)), NA, NA))

# With two levels, a multinomial model is a logistic one.
male <- predict(logistic(I(sex == "m") ~ age), people, type = "response")
expect("predicted-levels", prediction = ifelse(coef(male) > 0.5, "m", "f"), prediction_f = 1 - coef(male), prediction_m = coef(male),
       prediction_f_se = SE(male), prediction_m_residual = (people$sex == "m") - coef(male))
