# Reference cases for two-way tables and categorical models of imputed data. It also needs the package mitml.
source("src/test/r/common.R")
d <- take("sample.csv")
m <- 4
levels <- sapply(1:m, function(i) as.integer(cut(d[[paste0("pv", i)]], c(-Inf, 58, 76, Inf))))
colnames(levels) <- paste0("level", 1:m)
kept <- d[c("block", "cluster", "w", "sex", "region")]
put(cbind(kept, levels), "imputed.csv")
put(cbind(kept[rep(seq_len(nrow(d)), m), ], level = c(levels), copy = rep(1:m, each = nrow(d))), "imputed-stacked.csv")

df <- 17
copies <- lapply(1:m, function(i) update(designs(d)$jkn, level = factor(levels[, i]), area = factor(region)))
OPTIONS <- "--weight w --strata block --psu cluster --method jkn"
WIDE <- paste("@imputed.csv", OPTIONS, "--plausible level#")
TALL <- paste("@imputed-stacked.csv", OPTIONS, "--imputation copy")
MITML <- paste("mitml", packageVersion("mitml"))

grid <- expand.grid(region = sort(unique(d$region)), level = 1:3)
shares <- lapply(copies, function(design) svymean(~interaction(area, level), design))
totals <- lapply(copies, function(design) svytotal(~interaction(area, level), design))
across <- lapply(copies, function(design) svyby(~level, ~area, design, svymean, covmat = TRUE))
case("imputed-crosstab", "mitools::MIcombine of svytotal, svymean and svyby", paste("crosstab", TALL, "--rows region --columns level"), 3,
     rbind(cbind(grid, statistic = "count", combined(totals, df)),
           cbind(grid, statistic = "cell-proportion", combined(shares, df)),
           cbind(grid, statistic = "row-proportion", combined(across, df))), rows = 49)

# The test D1 by mitml, with the sampling covariances multiplied by a factor. Its denominator's degrees of freedom
# are for a large sample, and are combined with the design's. This is the function behind testConstraints, which
# itself loses digits to numerical derivatives.
d1 <- function(estimates, covariances, factor, complete) {
  k <- length(estimates[[1]])
  found <- mitml:::.D1(matrix(unlist(estimates), k), array(unlist(covariances) * factor, c(k, k, m)), df.com = NULL)
  df2 <- 1 / (1 / found$v + 1 / complete)
  data.frame(statistic = c(found$F), df1 = k, df2 = df2, p_value = pf(c(found$F), k, df2, lower.tail = FALSE))
}
adjusted <- function(estimates, covariances, df) {
  left <- df - length(estimates[[1]]) + 1
  d1(estimates, covariances, df / left, left)
}

# Rao and Scott's (1984) test from a table's proportions and their covariance, by the contrasts of a model matrix.
design_effects <- function(p, covariance) {
  cells <- data.frame(lapply(grid, factor))
  contrasts <- qr.resid(qr(model.matrix(~region + level, cells)), model.matrix(~region * level, cells)[, -(1:5)]) / p
  nrow(d) * solve(t(contrasts) %*% (contrasts * p), t(contrasts) %*% covariance %*% contrasts)
}
rao_scott <- function(p, covariance) {
  effects <- design_effects(p, covariance)
  pearson <- unname(chisq.test(matrix(nrow(d) * p, 3))$statistic)
  c(statistic = pearson / sum(diag(effects)), df1 = sum(diag(effects))^2 / sum(diag(effects %*% effects)))
}
alone <- svychisq(~area + level, copies[[1]])
stopifnot(all.equal(unname(rao_scott(coef(shares[[1]]), vcov(shares[[1]]))), unname(c(alone$statistic, alone$parameter[1]))))
pooled <- mitools::MIcombine(shares)
corrected <- rao_scott(coef(pooled), vcov(pooled))
between <- (1 + 1 / m) * var(t(sapply(shares, coef)))
share <- sum(diag(design_effects(coef(pooled), between))) / sum(diag(design_effects(coef(pooled), vcov(pooled))))
df2 <- corrected[["df1"]] / (share^2 / (m - 1) + (df + 3) / ((df + 1) * df * (1 - share)))

# Each cell's total less what independence gives it, with its covariance by the delta method.
cell <- matrix(paste0("n", 1:9), 3)
sum_of <- function(names) paste0("(", paste(names, collapse = "+"), ")")
excess <- lapply(totals, function(own) {
  linear <- structure(setNames(coef(own), c(cell)), var = matrix(vcov(own), 9, dimnames = list(c(cell), c(cell))),
                      statistic = "total", class = "svystat")
  svycontrast(linear, mapply(function(i, j) str2lang(paste(cell[i, j], "-", sum_of(cell[i, ]), "*", sum_of(cell[, j]), "/", sum_of(cell))),
                             c(1, 1, 2, 2), c(1, 2, 1, 2)))
})
case("imputed-independence", paste("Rao and Scott's formula on mitools::MIcombine, and D1 of", MITML),
     paste("crosstab", WIDE, "--rows region --columns level1 --table tests"), 1,
     cbind(test = c("rao-scott-f", "wald", "adjusted-wald"),
           rbind(data.frame(t(corrected), df2 = df2, p_value = pf(corrected[["statistic"]], corrected[["df1"]], df2, lower.tail = FALSE)),
                 d1(lapply(excess, coef), lapply(excess, vcov), 1, df),
                 adjusted(lapply(excess, coef), lapply(excess, vcov), df))), 1e-9, rows = 5)

# The log-linear model of independence, by weighted least squares in each imputation.
x <- model.matrix(~region + level, data.frame(lapply(grid, factor)), list(region = "contr.sum", level = "contr.sum"))[, -1]
x <- sweep(x[-9, ], 2, x[9, ])
residual <- t(MASS::Null(x))
spare <- nrow(residual)
fits <- lapply(copies, function(design) {
  logs <- withReplicates(design, function(w, data) {
    sizes <- c(xtabs(w ~ data$area + data$level))
    log(sizes[-9] / sizes[9])
  })
  f <- as.vector(coef(logs))
  s <- as.matrix(vcov(logs))
  classical <- solve(t(x) %*% solve(s, x))
  b <- c(classical %*% t(x) %*% solve(s, f))
  misfit <- c(t(f - x %*% b) %*% solve(s, f - x %*% b))
  list(b = b, classical = classical, inflated = classical * (df + misfit) / (df - spare),
       contrasts = c(residual %*% f), within = residual %*% s %*% t(residual))
})
part <- function(name, at = TRUE) lapply(fits, function(fit) if (is.matrix(fit[[name]])) fit[[name]][at, at] else fit[[name]][at])
as_results <- function(kind) lapply(fits, function(fit) structure(fit$b, var = fit[[kind]], statistic = "coefficient", class = "svystat"))
case("imputed-wls", "mitools::MIcombine of weighted least squares on withReplicates", paste("catmodel", WIDE, "--factors region,level2"), 1,
     cbind(term = c("region=east", "region=north", "level#=1", "level#=2"), combined(as_results("inflated"), df - spare),
           se_classical = combined(as_results("classical"), df)$se), 1e-9)
tests <- rbind(adjusted(part("contrasts"), part("within"), df),
               adjusted(part("b", 1:2), part("inflated", 1:2), df - spare),
               adjusted(part("b", 3:4), part("inflated", 3:4), df - spare))
classical <- rbind(d1(part("contrasts"), part("within"), 1, df),
                   d1(part("b", 1:2), part("classical", 1:2), 1, df),
                   d1(part("b", 3:4), part("classical", 3:4), 1, df))
case("imputed-wls-tests", paste("D1 of", MITML), paste("catmodel", TALL, "--factors region,level --table tests"), 1,
     data.frame(test = c("(Goodness of fit)", "region", "level"), chi_square = classical$statistic * classical$df1,
                f = tests$statistic, tests[-1]), 1e-9)
