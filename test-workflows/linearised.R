# Writes the reference values of linearised.json to expected/.
# Run from this folder: Rscript linearised.R. The committed files come from R 4.2.2 with survey 4.1-1.
suppressPackageStartupMessages(library(survey))

expect <- function(.name, ...) {
  write.csv(data.frame(..., check.names = FALSE), paste0("expected/linearised-", .name, ".csv"), row.names = FALSE, na = "")
}
figures <- function(fit) data.frame(estimate = as.vector(coef(fit)), se = as.vector(unlist(SE(fit))))

people <- read.csv("data/people.csv")
people$segments <- people$population
sample <- function(psu, ...) svydesign(psu, ..., data = people, nest = TRUE)
design <- sample(~psu, strata = ~stratum, weights = ~weight)

expect("means", sex = c("f", "m"), figures(svyby(~income, ~sex, design, svymean)), df = degf(design),
       variance_method = "linearisation")
expect("regression", term = c("(Intercept)", "age"), figures(svyglm(income ~ age, design)))
expect("logistic", figures(svyglm(owner ~ age, design, family = quasibinomial, control = glm.control(1e-15, 100))))
tests <- lapply(c("F", "Chisq", "Wald", "adjWald"), function(test) svychisq(~sex + owner, design, statistic = test))
expect("tests", test = c("rao-scott-f", "rao-scott-chi-square", "wald", "adjusted-wald", "pearson"),
       p_value = c(vapply(tests, function(test) test$p.value[[1]], 0), NA))
moments <- svymean(~age + income + aa + ii + ai, update(design, aa = age^2, ii = income^2, ai = age * income))
expect("correlation", figures(svycontrast(moments, quote((ai - age * income) / sqrt((aa - age^2) * (ii - income^2))))))
totals <- data.frame(sex = c("f", "m"), Freq = read.csv("data/controls-sex.csv")$total)
expect("calibrated", figures(svymean(~income, postStratify(design, ~sex, totals))))

two <- sample(~psu + segment, strata = ~stratum, fpc = ~population + segments, weights = ~weight)
expect("two-stages", figures(svymean(~income, two)), df = degf(two))
expect("two-stages-total", figures(svytotal(~income, two)))
expect("unweighted", figures(svytotal(~income, sample(~area, strata = ~region, weights = rep(1, nrow(people))))))

# The south has one PSU that is not marked as certain.
people$zone <- paste(people$region, people$certain)
for (rule in c("adjust", "average")) {
  options(survey.lonely.psu = rule)
  expect(rule, figures(svymean(~income, sample(~stratum, strata = ~zone, weights = ~weight))))
}
