library(survey)
# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.
replicates <- paste0("rw", 1:8)
design <- svrepdesign(
  weights = ~w, repweights = data[replicates], type = "other", scale = 1,
  rscales = rep(0.2551020408163266, 8), combined.weights = TRUE, mse = TRUE, data = data)
design$degf <- 7
