library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
for (column in c("gaps")) data[[column]][is.na(data[[column]])] <- 0
design <- svydesign(
  ids = ~psu, strata = ~stratum, weights = ~gaps, nest = TRUE, data = data)
# For Halfsample's intervals, give confint() df = 12.
