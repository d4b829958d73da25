library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
options(survey.lonely.psu = "certainty")
design <- svydesign(
  ids = ~psu + unit, strata = ~stratum, weights = ~w, fpc = ~psus + units, nest = TRUE,
  data = data)
# For Halfsample's intervals, give confint() df = 12.
