# Writes the reference values of survival.json to expected/.
# Run from this folder: Rscript survival.R. The committed files come from R 4.2.2 with survey 4.1-1.
suppressPackageStartupMessages(library(survey))
options(survey.replicates.mse = TRUE)

expect <- function(.name, ...) {
  write.csv(data.frame(..., check.names = FALSE), paste0("expected/", .name, ".csv"), row.names = FALSE, na = "")
}
people <- read.csv("../src/test/resources/reference/follow-up.csv")[c("block", "cluster", "w", "sex", "region", "age", "entry", "months", "died", "outcome")]
write.csv(people, "../examples/follow-up.csv", row.names = FALSE)
textbook <- svydesign(~cluster, strata = ~block, weights = ~w, nest = TRUE, data = people)
jackknife <- as.svrepdesign(textbook, type = "JKn")
exact <- coxph.control(eps = 1e-13, toler.chol = 1e-14, iter.max = 100)

fit <- svycoxph(Surv(entry, months, died) ~ age + strata(sex), textbook, method = "efron", control = exact)
expect("survival-cox", term = "age", estimate = coef(fit), se = SE(fit), hazard_ratio = exp(coef(fit)))

shares <- withReplicates(jackknife, function(own, data) unlist(lapply(1:2, function(s) {
  kept <- data$sex == s & own > 0
  summary(survfit(Surv(entry, months, died) ~ 1, data[kept, ], weights = own[kept], se.fit = FALSE), c(12, 36))$surv
})))
expect("survival-curves", sex = rep(1:2, each = 2), time = c(12, 36), estimate = as.vector(coef(shares)), se = as.vector(SE(shares)))

curves <- svykm(Surv(months, died) ~ sex, textbook)
expect("survival-medians", sex = rep(1:2, each = 2), probability = c(0.25, 0.5), estimate = unlist(lapply(curves, quantile, c(0.75, 0.5))))
score <- residuals(coxph(Surv(months, died) ~ sex, people, weights = w, ties = "breslow", iter.max = 0), "score")
total <- svytotal(~score, update(textbook, score = score))
expect("survival-test", test = "log-rank", f = as.vector(coef(total) / SE(total))^2, df2 = degf(textbook))
