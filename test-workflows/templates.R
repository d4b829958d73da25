# Writes the reference values of the templates for published tables, and of component.json, to expected/.
# Run from this folder: Rscript templates.R. The committed files come from R 4.2.2 with survey 4.1-1.
suppressPackageStartupMessages(library(survey))
expect <- function(name, table) write.csv(table, paste0("expected/template-", name, ".csv"), row.names = FALSE, na = "")
figures <- function(x) data.frame(estimate = as.vector(coef(x)), se = as.vector(unlist(SE(x))))

nhanes <- svydesign(~SDMVPSU, strata = ~SDMVSTRA, weights = ~WTMEC2YR, nest = TRUE, data = read.csv("../examples/nhanes.csv"))
measured <- subset(nhanes, !is.na(HI_CHOL))
adults <- subset(measured, agecat != "(0,19]")
ages <- c(77670, 72816, 45364) / 195850
adjusted <- function(rows) figures(svycontrast(svyby(~HI_CHOL, ~agecat, rows, svymean, covmat = TRUE), ages))
sexes <- do.call(rbind, lapply(1:2, function(sex) adjusted(subset(adults, RIAGENDR == sex))))
expect("brief", rbind(adjusted(adults), sexes, do.call(rbind, lapply(1:4, function(one) adjusted(subset(adults, race == one))))))
expect("sexes", figures(svycontrast(svyby(~HI_CHOL, ~agecat + RIAGENDR, adults, svymean, covmat = TRUE), c(ages, -ages))))

tests <- sapply(c("race", "agecat", "RIAGENDR"), function(name) svychisq(reformulate(c(name, "HI_CHOL")), measured)$p.value)
expect("table-1", data.frame(p_value = rep(tests, 2 * c(4, 4, 2))))
model <- svyglm(HI_CHOL ~ factor(race) + agecat + factor(RIAGENDR), measured, family = quasibinomial(), control = glm.control(1e-14))
expect("model", figures(model))

people <- read.csv("data/people.csv")
clustered <- svydesign(~psu, strata = ~stratum, weights = ~weight, nest = TRUE, data = people)
incomes <- function(design, banners) {
  do.call(rbind, c(list(figures(svymean(~income, design))), lapply(banners, function(by) figures(svyby(~income, by, design, svymean)))))
}
expect("banner", incomes(clustered, list(~sex, ~region)))
expect("clustered", incomes(clustered, list(~sex)))
expect("unclustered", incomes(svydesign(~1, weights = ~weight, data = people), list(~region)))
