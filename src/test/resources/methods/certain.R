library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
options(survey.lonely.psu = "certainty")
data$.fraction <- c(1)[match(data$stratum,
  c(2))]
data$.fraction[is.na(data$.fraction)] <- 0
design <- svydesign(
  ids = ~psu, strata = ~stratum, weights = ~w, fpc = ~.fraction, nest = TRUE,
  data = data)
# For Halfsample's intervals, give confint() df = 10.
