library(survey)
# Write weighted.csv and coefficients.csv with the command 'halfsample weights',
# or from the two outputs of the node Append Replicate Weights.
data <- read.csv("weighted.csv")
design <- svrepdesign(
  weights = ~final_weight, repweights = "^repwt[0-9]+$", type = "other", scale = 1,
  rscales = read.csv("coefficients.csv")$coefficient, combined.weights = TRUE,
  mse = TRUE, data = data)
design$degf <- 12
