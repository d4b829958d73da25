library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
design <- svydesign(
  ids = ~1, strata = ~stratum, weights = rep(1, nrow(data)), nest = TRUE, data = data)
# For Halfsample's intervals, give confint() df = 102.
