library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
options(survey.lonely.psu = "certainty")
data$.fraction <- c(0.5, 1, 0.3, 0.25, 0.21428571428571427, 0.1875)[match(data$stratum,
  c(1, 2, 3, 4, 5, 6))]
data$.fraction[is.na(data$.fraction)] <- 0
design <- svydesign(
  ids = ~psu, strata = ~stratum, weights = ~w, fpc = ~.fraction, nest = TRUE,
  data = data)
# For Halfsample's intervals, give confint() df = 10.
