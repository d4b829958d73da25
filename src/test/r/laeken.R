# Gini's index and the poverty rate of the package laeken, on the incomes that inequality.R writes.
source("src/test/r/common.R")
d <- take("incomes.csv")
LINEAR <- "estimate @incomes.csv --weight w --method linearisation"
case("inequality-laeken", paste("laeken", packageVersion("laeken"), "gini and arpr"),
     paste(LINEAR, "--gini income --poverty-rate income --by sex"), 2,
     data.frame(sex = 1:2, statistic = rep(c("gini", "poverty-rate"), each = 2),
                estimate = c(laeken::gini(d$income, d$w, breakdown = d$sex)$valueByStratum$value,
                             laeken::arpr(d$income, d$w, breakdown = d$sex)$valueByStratum$value) / 100))
