# Reference cases for predictions from a model file.
source("src/test/r/common.R")
# The sample, its designs and the fully converged fits are those of families.R.
for (line in parse("src/test/r/families.R")) {
  wanted <- c("d", "d$region", "d$class", "fay", "taylor", "TAYLOR", "replicated", "polished", "again", "slopes", "cumulative",
              "ordinal_means", "ordinal", "multinomial_means", "multinomial")
  if (identical(line[[1]], as.name("<-")) && deparse(line[[2]]) %in% wanted) eval(line)
}

# Other people, of whom the first and the fifth lie beyond the sample's ages.
new <- data.frame(id = 1:6, sex = c(1, 2, 1, 2, 1, 2), region = c("east", "north", "west", "west", "north", "east"),
                  age = c(10, 33, 47, 61, 95, 52), agegroup = c(1, 2, 3, 4, 4, 2), x = c(20, 41.5, 44, 70, 80, 35),
                  y = c(30, 52, 77, 64, 90, 41), ill = c(0, 1, 0, 1, 1, 0), years = c(0.5, 1, 2, 1.5, 3, 1),
                  visits = c(0, 3, 1, 2, 7, 1), population = 5, pv1 = c(31, 50, 70, 66, 85, 40),
                  pv2 = c(35, 54, 79, 60, 93, 44), pv3 = c(28, 49, 75, 61, 88, 38), pv4 = c(33, 57, 72, 69, 91, 45))
put(new, "predict-rows.csv")
new$region <- factor(new$region)

predicted <- function(name, source, fit, expected, options = "", tolerance = 1e-8) {
  case(paste0("predict-", name), source, c(paste("regress", fit, "--write-model ~model.json"),
       trimws(paste("predict @predict-rows.csv --model ~model.json", options))), 1, cbind(id = new$id, expected), tolerance)
}
columns <- function(estimate, se, observed) {
  data.frame(prediction = as.vector(estimate), prediction_se = as.vector(se), prediction_residual = observed - as.vector(estimate))
}
# Without vcov = TRUE, SE gives only the first row of a prediction from replicates.
response <- function(fit, observed, rows = new, times = 1) {
  found <- predict(fit, rows, type = "response", vcov = TRUE)
  columns(coef(found) * times, SE(found) * times, observed)
}
linked <- function(fit, df, level) {
  found <- predict(fit, new, type = "link", vcov = TRUE)
  reach <- qt((1 + level) / 2, df) * SE(found)
  data.frame(prediction_ci_low = fit$family$linkinv(coef(found) - reach), prediction_ci_high = fit$family$linkinv(coef(found) + reach),
             prediction_linear = coef(found), prediction_linear_se = SE(found))
}
PREDICT <- "predict of svyglm"

fit <- svyglm(y ~ age * region + x, fay)
predicted("linear", PREDICT, paste(FAY, "--y y --x age:region,x"), cbind(response(fit, new$y), linked(fit, 12, 0.95)),
          "--intervals 0.95 --linear-predictor")
fit <- again(ill ~ splines::ns(age, knots = c(40, 55), Boundary.knots = c(25, 70)) + region, taylor, quasibinomial())
predicted("spline", paste(PREDICT, "with splines::ns"), paste(TAYLOR, "--family logistic --y ill --x region --spline age=25,40,55,70"),
          cbind(response(fit, new$ill), linked(fit, 17, 0.9)), "--intervals 0.9 --linear-predictor")
predicted("polynomial", PREDICT, paste(TAYLOR, "--y y --x age:sex --categorical sex --polynomial age:3"),
          response(svyglm(y ~ (age + I(age^2) + I(age^3)) * factor(sex), taylor), new$y))
predicted("event", PREDICT, paste(TAYLOR, "--family logistic --y region --event north --x age"),
          response(again(I(region == "north") ~ age, taylor, quasibinomial()), new$region == "north"))
predicted("trials", PREDICT, paste(TAYLOR, "--family logistic --y sex --trials population --x x"),
          response(again(cbind(sex, population - sex) ~ x, taylor, quasibinomial()), new$sex / new$population))
predicted("probit", PREDICT, paste(FAY, "--family probit --y ill --x age,region"),
          response(again(ill ~ age + region, fay, quasibinomial("probit")), new$ill), tolerance = 1e-6)
predicted("prevalence", PREDICT, paste(TAYLOR, "--family prevalence --y ill --x age"),
          response(again(ill ~ age, taylor, quasipoisson()), new$ill))
predicted("gamma", PREDICT, paste(FAY, "--family gamma --y years --x age,region"),
          response(again(years ~ age + region, fay, Gamma("log")), new$years), tolerance = 1e-6)
predicted("no-intercept", PREDICT, paste(TAYLOR, "--y y --x region,age --no-intercept"),
          response(svyglm(y ~ 0 + region + age, taylor), new$y))

# survey's predict leaves out an offset, so it is applied here.
predicted("exposure", paste(PREDICT, "times the exposure"), paste(TAYLOR, "--family poisson --y visits --x age,region --exposure years"),
          response(again(visits ~ age + region + offset(log(years)), taylor, quasipoisson()), new$visits, times = new$years))
found <- predict(svyglm(I(y - x) ~ age, taylor), new)
predicted("offset", paste(PREDICT, "plus the offset"), paste(TAYLOR, "--y y --x age --offset x"), columns(coef(found) + new$x, SE(found), new$y))

each <- lapply(1:2, function(s) response(again(ill ~ age + region, subset(taylor, sex == s), quasibinomial()), new$ill))
predicted("groups", paste(PREDICT, "on subsets"), paste(TAYLOR, "--family logistic --y ill --x age,region --by sex"),
          each[[1]] * (new$sex == 1) + each[[2]] * (new$sex == 2))

plausible <- paste0("pv", 1:4)
pooled <- mitools::MIcombine(lapply(plausible, function(pv) predict(svyglm(reformulate(c("age", "region"), pv), taylor), new, vcov = TRUE)))
predicted("plausible-response", paste("mitools::MIcombine of", PREDICT), paste(TAYLOR, "--y pv1 --x age,region --plausible pv#"),
          columns(coef(pooled), sqrt(diag(vcov(pooled))), rowMeans(new[plausible])))
pooled <- mitools::MIcombine(lapply(plausible, function(pv) svyglm(reformulate(pv, "x"), taylor)))
rows <- lapply(plausible, function(pv) cbind(1, new[[pv]]))
pooled <- mitools::MIcombine(lapply(rows, function(x) drop(x %*% coef(pooled))), lapply(rows, function(x) x %*% vcov(pooled) %*% t(x)))
predicted("plausible-predictor", "mitools::MIcombine of svyglm, and then of the predictions", paste(TAYLOR, "--y x --x pv1 --plausible pv#"),
          columns(coef(pooled), sqrt(diag(vcov(pooled))), new$x))

# The probabilities of predict, with the coefficients of every replicate and numDeriv's gradient.
levelled <- function(statistic, probabilities, levels, observed) {
  found <- replicated(statistic)
  p <- probabilities(found$estimate)
  gradient <- numDeriv::jacobian(function(theta) c(probabilities(theta)), found$estimate)
  se <- matrix(sqrt(rowSums(gradient %*% found$covariance * gradient)), nrow(p))
  table <- data.frame(p, se, plogis(qlogis(p) - qt(0.975, 12) * se / p / (1 - p)), outer(observed, levels, "==") - p)
  names(table) <- paste0("prediction_", levels, rep(c("", "_se", "_ci_low", "_residual"), each = length(levels)))
  table
}
shell <- MASS::polr(class ~ y + region, d)
predicted("ordinal", "predict of MASS::polr", paste(FAY, "--family ordinal --y agegroup --x y,region"), levelled(ordinal, function(theta) {
  shell$coefficients[] <- theta[1:3]
  shell$zeta[] <- theta[4:6]
  predict(shell, new, type = "probs")
}, 1:4, new$agegroup), "--intervals 0.95", 1e-7)
shell <- nnet::multinom(region ~ age + sex, d, trace = FALSE)
predicted("multinomial", "predict of nnet::multinom", paste(FAY, "--family multinomial --y region --x age,sex"), levelled(multinomial, function(theta) {
  shell$wts <- c(rep(0, 4), 0, theta[1:3], 0, theta[4:6])
  predict(shell, new, type = "probs")
}, levels(d$region), new$region), "--intervals 0.95", 1e-7)

# survey's predict centres a Cox model's predictors, so survival's is called, with the design-based covariances.
fit <- svycoxph(survival::Surv(years, ill) ~ age + region, taylor, method = "breslow", control = survival::coxph.control(1e-13, 1e-14, 100))
plain <- survival::coxph(survival::Surv(years, ill) ~ age + region, d, weights = w, ties = "breslow", robust = FALSE)
plain$coefficients <- coef(fit)
plain$var <- vcov(fit)
found <- predict(plain, new, type = "lp", reference = "zero", se.fit = TRUE)
predicted("cox", "predict of svycoxph's coefficients", paste(TAYLOR, "--family cox --time years --y ill --x age,region"),
          data.frame(prediction = exp(found$fit), prediction_se = exp(found$fit) * found$se.fit,
                     prediction_linear = found$fit, prediction_linear_se = found$se.fit))
