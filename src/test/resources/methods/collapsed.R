library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
data$.psu <- paste(data$stratum, data$lone, sep = "|")
data$.fraction <- c(0.5, 0.375, 0.3, 0.25, 0.06666666666666667, 0.06666666666666667)[match(data$stratum,
  c(1, 2, 3, 4, 5, 6))]
data$.fraction[is.na(data$.fraction)] <- 0
data$.stratum <- as.character(data$stratum)
data$.stratum[data$stratum %in% c(6, 5)] <- "with 5"
design <- svydesign(
  ids = ~.psu, strata = ~.stratum, weights = ~w, fpc = ~.fraction, nest = TRUE,
  data = data)
# For Halfsample's intervals, give confint() df = 9.
