# Writes the reference values of banners.json to expected/. Run from this folder: Rscript banners.R.
# The committed files come from R 4.2.2 with survey 4.1-1.
suppressPackageStartupMessages(library(survey))
options(survey.replicates.mse = TRUE)
expect <- function(.name, ...) write.csv(data.frame(..., row.names = NULL), paste0("expected/", .name, ".csv"), row.names = FALSE, na = "")
figures <- function(x) data.frame(estimate = as.vector(coef(x)), se = as.vector(unlist(SE(x))))

nhanes <- read.csv("../examples/nhanes.csv")
design <- subset(svydesign(~SDMVPSU, strata = ~SDMVSTRA, weights = ~WTMEC2YR, nest = TRUE, data = nhanes), !is.na(HI_CHOL))
adults <- subset(design, agecat != "(0,19]")
shares <- c(77670, 72816, 45364) / 195850
adjusted <- function(rows) figures(svycontrast(svyby(~HI_CHOL, ~agecat, rows, svymean, covmat = TRUE), shares))
expect("table-adjusted", banner = c(NA, "RIAGENDR", "RIAGENDR", rep("agecat", 3)),
       rbind(adjusted(adults), adjusted(subset(adults, RIAGENDR == 1)), adjusted(subset(adults, RIAGENDR == 2)),
             figures(svyby(~HI_CHOL, ~agecat, adults, svymean))))

people <- read.csv("data/people.csv")
jackknife <- as.svrepdesign(svydesign(~psu, strata = ~stratum, weights = ~weight, nest = TRUE, data = people), type = "JKn")
owners <- svyby(~factor(owner), ~sex, jackknife, svymean)
ages <- svyby(~age, ~sex, jackknife, svymean)
expect("table-paper", variable = rep(c("age", "owner"), c(2, 4)), group = c("f", "m"), rbind(figures(ages), figures(owners)),
       p_value = rep(c(svyttest(age ~ sex, jackknife)$statistic |> (\(t) 2 * pt(-abs(t), degf(jackknife)))(),
                       svychisq(~owner + sex, jackknife)$p.value), c(2, 4)))
