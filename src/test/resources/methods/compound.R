library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
data$.psu <- paste(data$psu, data$unit, sep = "|")
data$.stratum <- paste(data$region, data$part, sep = "|")
design <- svydesign(
  ids = ~.psu, strata = ~.stratum, weights = ~`odd\`name`, nest = TRUE, data = data)
# For Halfsample's intervals, give confint() df = 48.
