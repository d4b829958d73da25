# Writes two-stages.csv and the cases for designs with a second stage, lone PSUs, several columns or no weights.
source("src/test/r/common.R")

# Regions of two zones each. Zone 2 of region 3 has one PSU, and so has zone 2 of region 4 among the rows of `lonely`.
set.seed(17)
strata <- expand.grid(zone = 1:2, region = 1:4)
strata$psus <- c(3, 2, 4, 3, 2, 1, 3, 1)
strata$psu_count <- c(9, 4, 4, 12, 5, 6, 20, 3)
d <- do.call(rbind, lapply(seq_len(nrow(strata)), function(h) {
  do.call(rbind, lapply(seq_len(strata$psus[h]), function(psu) {
    drawn <- sample(1:4, 1)
    count <- if (drawn == 1) 1 else drawn + sample(0:6, 1)
    segment <- rep(seq_len(drawn), sample(2:3, drawn, replace = TRUE))
    x <- round(rnorm(1, 10) + rnorm(drawn)[segment] + rnorm(length(segment)), 2)
    data.frame(strata[h, c("region", "zone", "psu_count")], stratum = h, psu = psu, county = (psu + 1) %/% 2,
               block = psu %% 2, segment = segment, segment_count = count,
               w = round(strata$psu_count[h] / strata$psus[h] * count / drawn, 4), x = x,
               y = round(2 * x + rnorm(length(x), 0, 3), 2), sex = sample(1:2, length(x), replace = TRUE), row.names = NULL)
  }))
}))
put(d, "two-stages-lonely.csv")
full <- d[!d$stratum %in% c(6, 8), ]
put(full, "two-stages.csv")

TAYLOR <- "--method linearisation"
STAGES <- "--weight w --strata stratum --psu psu --fpc psu_count --second-stage segment --second-stage-fpc segment_count"
stages <- function(data) {
  svydesign(~psu + segment, strata = ~stratum, fpc = ~psu_count + segment_count, weights = ~w, data = data, nest = TRUE)
}
by_sex <- function(design, statistic) data.frame(sex = 1:2, figures(svyby(~y, ~sex, design, statistic)))
of_y <- function(fit) data.frame(variable = "y", figures(fit))

two <- stages(full)
case("two-stages-means", "svyby(~y, ~sex, svydesign(~psu + segment, fpc = ~psu_count + segment_count), svymean)",
     paste("estimate @two-stages.csv", STAGES, TAYLOR, "--mean y --by sex"), 1, by_sex(two, svymean))
case("two-stages-stored", "svyratio(~y, ~x) in two stages",
     c(paste("design @two-stages.csv", STAGES, "-o ~design"), paste("estimate @two-stages.csv --design ~design --ratio y/x", TAYLOR)),
     1, data.frame(statistic = "ratio", figures(svyratio(~y, ~x, two))))
for (method in c("linearisation", "fay", "jkn", "jk2", "zones")) {
  case(paste0("two-stages-totals-", method), "svyby(~y, ~sex, svytotal) in two stages, which exact replicates must give too",
       paste("estimate @two-stages.csv", STAGES, "--total y --by sex --method", method), 1, by_sex(two, svytotal))
}

LONELY <- "@two-stages-lonely.csv --weight w --strata stratum --psu psu --fpc psu_count"
one <- svydesign(~psu, strata = ~stratum, fpc = ~psu_count, weights = ~w, data = d, nest = TRUE)
options(survey.lonely.psu = "adjust")
case("lonely-center", "svymean with survey.lonely.psu = 'adjust'",
     paste("estimate", LONELY, TAYLOR, "--single-psu center --mean y"), 1, of_y(svymean(~y, one)))
case("lonely-center-two-stages", "svymean with survey.lonely.psu = 'adjust' in two stages",
     paste("estimate @two-stages-lonely.csv", STAGES, TAYLOR, "--single-psu center --mean y"), 1, of_y(svymean(~y, stages(d))))
# This version of survey centres a total's lone PSUs on 0. The mean of all PSUs is taken off here, so that it is 0.
cluster <- interaction(d$stratum, d$psu, drop = TRUE)
centred <- update(one, y = y - sum(w * y) / nlevels(cluster) / ave(w, cluster, FUN = sum))
for (method in c("linearisation", "jkn")) {
  case(paste0("lonely-center-total-", method), "svytotal with survey.lonely.psu = 'adjust', of y less the mean of the PSU totals",
       paste("estimate", LONELY, "--single-psu center --total y --method", method), 1,
       data.frame(variable = "y", estimate = sum(d$w * d$y), se = as.vector(SE(svytotal(~y, centred)))))
}
options(survey.lonely.psu = "average")
case("lonely-average", "svymean with survey.lonely.psu = 'average'",
     paste("estimate", LONELY, TAYLOR, "--single-psu average --mean y"), 1, of_y(svymean(~y, one)))
for (method in c("linearisation", "fay", "jkn")) {
  case(paste0("lonely-average-two-stages-", method), "svytotal with survey.lonely.psu = 'average' in two stages",
       paste("estimate @two-stages-lonely.csv", STAGES, "--single-psu average --total y --method", method), 1,
       of_y(svytotal(~y, stages(d))))
}

case("several-columns", "svymean, with the strata and PSUs that the columns make together",
     paste("estimate @two-stages.csv --weight w --strata region,zone --psu county,block --mean y", TAYLOR), 1,
     of_y(svymean(~y, svydesign(~psu, strata = ~stratum, weights = ~w, data = full, nest = TRUE))))
case("no-weights", "svyby(~y, ~sex, svytotal) with weights of 1",
     "estimate @two-stages.csv --strata stratum --psu psu --total y --by sex --method taylor", 1,
     by_sex(svydesign(~psu, strata = ~stratum, weights = rep(1, nrow(full)), data = full, nest = TRUE), svytotal))
case("rows-linearised", "svyby(~y, ~sex, svydesign(~1, strata = ~stratum), svymean)",
     c("design @two-stages.csv --weight w --strata stratum --method linearization -o ~design",
       "estimate @two-stages.csv --design ~design --mean y --by sex"), 1,
     by_sex(svydesign(~1, strata = ~stratum, weights = ~w, data = full), svymean))
