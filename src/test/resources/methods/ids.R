library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
design <- svydesign(
  ids = ~id, weights = ~w, nest = TRUE, data = data)
# For Halfsample's intervals, give confint() df = 107.
