library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
options(survey.lonely.psu = "average")
design <- svydesign(
  ids = ~lone, strata = ~stratum, weights = ~w, nest = TRUE, data = data)
# For Halfsample's intervals, give confint() df = 8.
