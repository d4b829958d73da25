# Runs the R statements of the methods text, and records them with the standard errors that survey gives.
# From the repository's root, with survey 4.5 or later:  Rscript src/test/r/methods.R
# HALFSAMPLE may name another launcher than bin/halfsample.
suppressMessages(library(survey))
launcher <- normalizePath(Sys.getenv("HALFSAMPLE", "bin/halfsample"))
folder <- "src/test/resources/methods"
dir.create(folder, showWarnings = FALSE)
folder <- normalizePath(folder)

# Six strata of three PSUs, each with three units of two rows.
set.seed(20)
rows <- expand.grid(row = 1:2, unit = 1:3, psu = 1:3, stratum = 1:6)
n <- nrow(rows)
rows <- with(rows, data.frame(
  stratum, psu, unit, id = seq_len(n),
  region = c("north", "south")[(stratum + 2) %/% 3], part = (stratum - 1) %% 3,
  # Strata 5 and 6 have one PSU here.
  lone = ifelse(stratum > 4, 1, psu),
  certain = as.integer(stratum == 2), psus = 4 + 2 * stratum, units = 4 + psu,
  sex = sample(c("f", "m"), n, TRUE), responded = rbinom(n, 1, 0.85),
  w = round(runif(n, 5, 30), 1), y = round(rnorm(n, 50 + 3 * stratum + 2 * psu, 8), 1)))
rows$`odd\`name` <- rows$w
rows$gaps <- ifelse(rows$id %% 17 == 0, NA, rows$w)
for (r in 1:8) {
  factor <- round(runif(18, 0.4, 1.6), 2)[3 * (rows$stratum - 1) + rows$psu]
  rows[[paste0("m", r)]] <- factor
  rows[[paste0("rw", r)]] <- round(rows$w * factor, 3)
}
write.csv(rows, file.path(folder, "sample.csv"), row.names = FALSE, na = "", quote = FALSE)
writeLines(c("sex,total", "f,900", "m,1000"), file.path(folder, "totals.csv"))

taylor <- "--method taylor --weight w"
usual <- "--weight w --strata stratum --psu psu"
# After "then" comes a command that adjusts the design.
cases <- c(
  clustered = paste(taylor, "--strata stratum --psu psu"),
  unweighted = "--method taylor --strata stratum",
  ids = paste(taylor, "--id id"),
  compound = "--method taylor --weight odd`name --strata region,part --psu psu,unit",
  blanks = "--method taylor --weight gaps --missing-weights-as-zero --strata stratum --psu psu",
  corrected = paste(taylor, "--strata stratum --psu psu --fpc psus"),
  stages = paste(taylor, "--strata stratum --psu psu --fpc psus --second-stage unit --second-stage-fpc units"),
  certain = paste(taylor, "--strata stratum --psu psu --certainty certain"),
  `certain-corrected` = paste(taylor, "--strata stratum --psu psu --certainty certain --fpc psus"),
  `lone-certain` = paste(taylor, "--strata stratum --psu lone --single-psu certainty"),
  `lone-centred` = paste(taylor, "--strata stratum --psu lone --single-psu center"),
  `lone-averaged` = paste(taylor, "--strata stratum --psu lone --single-psu average"),
  collapsed = paste(taylor, "--strata stratum --psu lone --single-psu collapse --fpc psus"),
  supplied = "--weight w --replicate-weights rw --method fay --fay 0.3",
  multipliers = "--weight w --replicate-columns m2,m3,m5,m8 --multipliers --scale 0.4 --center mean --df 9",
  independent = "--weight w --replicate-weights rw --method bootstrap --independent-samples region",
  fay = paste(usual, "--fay 0.5"),
  jackknife = "--weight w --strata stratum --psu lone --single-psu collapse --method jkn --center mean",
  adjusted = paste(usual, "--fay 0.5 then calibrate --controls totals.csv"))

halfsample <- function(...) {
  words <- unlist(strsplit(paste(...), " +"))
  out <- system2(launcher, shQuote(words), stdout = TRUE, stderr = FALSE)
  stopifnot(is.null(attr(out, "status")))
  out
}

work <- tempfile()
dir.create(work)
invisible(file.copy(file.path(folder, c("sample.csv", "totals.csv")), work))
setwd(work)
results <- lapply(names(cases), function(name) {
  parts <- strsplit(cases[[name]], " then ")[[1]]
  design <- parts[1]
  if (length(parts) > 1) {
    halfsample(parts[2], "sample.csv", design, "-o design.json")
    design <- "--design design.json"
  }
  statements <- halfsample("methods sample.csv", design, "--only r")
  writeLines(statements, file.path(folder, paste0(name, ".R")))
  if (any(grepl("weighted.csv", statements))) {
    halfsample("weights sample.csv", design, "-o weighted.csv --write-coefficients coefficients.csv")
  }
  options(survey.lonely.psu = "fail")
  session <- new.env()
  session$data <- read.csv("sample.csv", check.names = FALSE)
  eval(parse(text = statements), session)
  total <- svytotal(~y, session$design)
  mean <- svymean(~y, session$design)
  paste(c(name, cases[[name]], sprintf("%.12g", c(coef(total), SE(total), coef(mean), SE(mean)))), collapse = "|")
})
writeLines(c("name|design|total|its se|mean|its se", unlist(results)), file.path(folder, "cases.txt"))
