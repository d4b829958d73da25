# Reference cases for survey tables, on the sample's design with a questionnaire of its own.
source("src/test/r/common.R")
set.seed(1984)
d <- take("sample.csv")[c("stratum", "psu", "block", "cluster", "w", "sex", "region", "agegroup", "gappy", paste0("pv", 1:4))]
n <- nrow(d)
d$mood <- findInterval(rnorm(n, 0.6 * (d$region == "west") + 0.3 * d$sex), c(-Inf, -0.5, 0.2, 0.9, 1.6))
d$mood[runif(n) < 0.1] <- NA
for (k in 1:3) d[[paste0("use_", k)]] <- ifelse(runif(n) < 0.15 * k + 0.2 * (d$sex == 2), 1, NA)
d$region[runif(n) < 0.05] <- NA
put(d, "questions.csv")
standard <- data.frame(agegroup = 1:4, total = c(40, 30, 20, 10))
put(standard, "age-standard.csv")

for (k in 1:3) d[[paste0("chosen", k)]] <- as.numeric(!is.na(d[[paste0("use_", k)]]))
d$answered <- d$chosen1 + d$chosen2 + d$chosen3 > 0
d$moods <- factor(d$mood)
d$happy <- as.numeric(d$mood >= 4)
plain <- svydesign(~cluster, strata = ~block, weights = ~w, data = d, nest = TRUE)
des <- list(fay = designs(d)$fay, linearised = plain)
des$fay$degf <- 12
DATA <- c(fay = sub("sample", "questions", FAY), linearised = "@questions.csv --weight w --strata block --psu cluster --method linearisation")
DF <- c(fay = 12, linearised = 17)
keys <- function(variable, level, banner, group) data.frame(variable, level, banner, group)
regions <- c("east", "north", "west")
pairs <- combn(3, 2)

# For each region, the letters of those that are lower, from a vector of estimates with its covariances.
letters_of <- function(by, df, adjustment = "none") {
  t <- apply(pairs, 2, function(pair) {
    difference <- svycontrast(by, replace(numeric(3), pair, c(1, -1)))
    coef(difference) / SE(difference)
  })
  significant <- p.adjust(2 * pt(-abs(t), df), adjustment) < 0.05
  sapply(1:3, function(g) paste(LETTERS[sort(c(pairs[2, significant & t > 0 & pairs[1, ] == g],
                                               pairs[1, significant & t < 0 & pairs[2, ] == g]))], collapse = " "))
}

adjusted_wald <- function(by, df) {
  contrasts <- cbind(-1, diag(2))
  differences <- contrasts %*% coef(by)
  w <- drop(t(differences) %*% solve(contrasts %*% vcov(by) %*% t(contrasts), differences))
  pf(w * (df - 1) / (2 * df), 2, df - 1, lower.tail = FALSE)
}

for (name in names(des)) {
  design <- des[[name]]
  df <- DF[[name]]
  table <- function(options) paste("table", DATA[[name]], options)
  named <- function(what) paste0("table-", what, "-", name)
  asked <- subset(design, !is.na(mood))
  known <- subset(asked, !is.na(region))
  rows <- d[!is.na(d$mood) & !is.na(d$region), ]

  case(named("shares"), "svymean, svyby and svychisq", table("--rows mood --columns region,sex"), 4,
       rbind(cbind(keys("mood", 1:5, NA, NA), figures(svymean(~moods, asked)), p_value = NA),
             cbind(keys("mood", rep(1:5, each = 3), "region", regions), figures(svyby(~moods, ~region, known, svymean)),
                   p_value = unname(svychisq(~mood + region, known)$p.value)),
             cbind(keys("mood", rep(1:5, each = 2), "sex", 1:2), figures(svyby(~moods, ~sex, asked, svymean)),
                   p_value = unname(svychisq(~mood + sex, asked)$p.value))), 1e-9)

  grid <- keys("mood", 1:5, "region", rep(regions, each = 5))
  cells <- function(kind) table(paste("--rows mood --columns region --no-total --cells", kind))
  case(named("counts"), "svytotal", cells("count"), 4, cbind(grid, figures(svytotal(~interaction(moods, region), known))))
  case(named("overall"), "svymean", cells("overall-percent"), 4,
       cbind(grid, figures(svymean(~interaction(moods, region), known)), n = nrow(rows)))
  case(named("across"), "svyby", cells("row-percent"), 4,
       cbind(grid, figures(svyby(~region, ~moods, known, svymean)), n = tabulate(rows$mood)))

  happy <- svyby(~happy, ~region, known, svymean, covmat = TRUE)
  limits <- t(sapply(regions, function(one) confint(svyciprop(~happy, subset(known, region == one), "xlogit", df = df))))
  case(named("box"), "svyby, svyciprop('xlogit') and svycontrast", table("--rows mood --top mood=2 --columns region --style banner"), 4,
       cbind(keys("mood", "Top 2", "region", regions), figures(happy), ci_low = limits[, 1], ci_high = limits[, 2],
             moe = qt(0.975, df) * SE(happy), n = c(base::table(rows$region)), count = tapply(rows$happy, rows$region, sum),
             weighted_n = tapply(rows$w, rows$region, sum),
             effective_base = tapply(rows$w, rows$region, function(w) sum(w)^2 / sum(w^2)),
             higher_than = letters_of(happy, df)), 1e-9, rows = 24)

  measured <- subset(design, !is.na(gappy) & !is.na(region))
  means <- svyby(~gappy, ~region, measured, svymean, covmat = TRUE)
  case(named("means"), "svyby, svyvar, svycontrast and p.adjust",
       table("--numeric gappy --columns region --no-total --letters --holm --census-margin"), 4,
       cbind(keys("gappy", NA, "region", regions), figures(means), moe = 1.645 * SE(means),
             sd = sapply(regions, function(one) sqrt(coef(svyvar(~gappy, subset(measured, region == one))))),
             p_value = adjusted_wald(means, df), higher_than = letters_of(means, df, "holm")), 1e-9)

  quartiles <- t(sapply(regions, function(one) coef(svyquantile(~gappy, subset(measured, region == one), 1:3 / 4))))
  ranked <- update(measured, rank = sapply(gappy, function(y) sum(w * (gappy < y) + w * (gappy == y) / 2) / sum(w)))
  case(named("medians"), "svyquantile, and svyby of the mid-ranks", table("--median gappy --columns region --no-total"), 4,
       cbind(keys("gappy", 0.5, "region", regions), estimate = quartiles[, 2], q1 = quartiles[, 1], q3 = quartiles[, 3],
             p_value = adjusted_wald(svyby(~rank, ~region, ranked, svymean, covmat = TRUE), df)), 1e-9)

  for (base in c("answered", "all")) {
    within <- if (base == "all") design else subset(design, answered)
    case(named(paste0("set-", base)), "svyby and svychisq of indicators",
         table(paste("--set use_* --columns sex --no-total --set-base", base)), 4,
         cbind(keys("use_*", paste0("use_", rep(1:3, each = 2)), "sex", 1:2),
               figures(svyby(~chosen1 + chosen2 + chosen3, ~sex, within, svymean)),
               p_value = rep(sapply(1:3, function(k) svychisq(reformulate(c(paste0("chosen", k), "sex")), within)$p.value), each = 2)), 1e-9)
  }

  case(named("nested"), "svyby", table("--rows mood --only mood=5 --columns sex:region --no-total"), 4,
       cbind(keys("mood", 5, "sex:region", paste(1:2, rep(regions, each = 2), sep = ":")),
             figures(svyby(~as.numeric(mood == 5), ~sex + region, known, svymean))))

  classes <- svyby(~happy, ~agegroup + region, known, svymean, covmat = TRUE)
  shares <- standard$total / sum(standard$total)
  adjusted <- svycontrast(classes, setNames(lapply(1:3, function(g) c(outer(shares, 1:3 == g))), regions))
  ages <- svyby(~happy, ~agegroup, asked, svymean, covmat = TRUE)
  case(named("standardised"), "svycontrast of svyby",
       table("--rows mood --net mood:happy=4,5 --columns region,agegroup --standard @age-standard.csv --letters"), 4,
       rbind(cbind(keys("mood", "happy", NA, NA), figures(svycontrast(ages, shares))),
             cbind(keys("mood", "happy", "region", regions), figures(adjusted)),
             cbind(keys("mood", "happy", "agegroup", 1:4), figures(ages))), 1e-9, rows = 48)

  # NCHS's program takes the design effect of a standardised share from simple random samples of the classes.
  n <- sum(!is.na(d$mood))
  total <- svycontrast(ages, shares)
  size <- n * sum(shares^2 * coef(ages) * (1 - coef(ages)) / tabulate(d$agegroup[!is.na(d$mood)])) / c(SE(total))^2
  size <- min(n, min(n, size) * (qt(0.975, n - 1) / qt(0.975, df))^2)
  events <- size * unname(coef(total))
  case(named("release"), "svycontrast of svyby, and qbeta", table("--rows mood --net mood:happy=4,5 --standard @age-standard.csv --style release"), 4,
       cbind(keys("mood", "happy", NA, NA), ci_low = qbeta(0.025, events, size - events + 1), ci_high = qbeta(0.975, events + 1, size - events)),
       1e-9, rows = 6)

  pooled <- combined(lapply(1:4, function(m) svyby(reformulate(paste0("pv", m)), ~sex, design, svymean)), df)
  case(named("plausible"), "svyby and mitools::MIcombine", table("--numeric pv1 --plausible pv# --columns sex --no-total"), 4,
       cbind(keys("pv#", NA, "sex", 1:2), pooled), 1e-9)
}
