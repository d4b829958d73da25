library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
replicates <- c("m2", "m3", "m5", "m8")
design <- svrepdesign(
  weights = ~w, repweights = data[replicates], type = "other", scale = 1,
  rscales = rep(0.4, 4), combined.weights = FALSE, mse = FALSE, data = data)
design$degf <- 9
