# Objects in the shapes that SAM, WHAM and FLR save, all of one made-up stock.
library(yearclass)
refusal <- function(call) tryCatch(call, yearclass_input_error = conditionMessage)

set.seed(1)
years <- 2001:2020
grid <- function(x) matrix(x, 20, 4, byrow = TRUE, dimnames = list(years, 1:4))
f <- grid(c(0.1, 0.3, 0.5, 0.5)) * exp(cumsum(rnorm(20, 0, 0.15)))
z <- f + 0.2
n <- grid(1000 * exp(-0.5 * 0:3))
for (y in 2:20) n[y, ] <- c(1000 * exp(rnorm(1, 0, 0.4)), rowsum(n[y - 1, ] * exp(-z[y - 1, ]), c(1, 2, 3, 3)) * exp(rnorm(3, 0, 0.1)))
weight <- grid(1:4)
mature <- grid(c(0, 0.5, 1, 1))
ssb <- function(pf, pm) unname(rowSums(n * weight * mature * exp(-pf * f - pm * 0.2)))

cells <- expand.grid(age = 1:4, fleet = 1:2, year = years)[3:1]
at <- cbind(cells$year - 2000, cells$age)
sam <- structure(class = "sam", list(
  data = list(
    fleetTypes = c(0, 2), sampleTimes = c(0, 0.5), years = years, aux = as.matrix(cells),
    logobs = log(ifelse(cells$fleet == 1, (n * f / z * (1 - exp(-z)))[at], 0.01 * (n * exp(-z / 2))[at])) + rnorm(160, 0, 0.1),
    weight = ifelse(cells$fleet == 2, 1 + (cells$year > 2010), NA), propMat = grid(NA), stockMeanWeight = weight, catchMeanWeight = weight,
    natMor = grid(0.2), landFrac = grid(1), propF = grid(0.1), propM = grid(0.3)
  ),
  conf = list(
    minAge = 1, maxAge = 4, keyLogFsta = rbind(c(0, 1, 2, 2), -1), corFlag = 0, keyVarLogN = c(0, 1, 1, 1), keyVarObs = rbind(rep(0, 4), 1),
    obsCorStruct = factor(c("ID", "ID")), fbarRange = c(2, 3), fixVarToWeight = 0, matureModel = 1
  ),
  pl = list(logN = t(log(n)), logF = t(log(f[, 1:3])), logSdLogN = c(-1, -2.3), logitMO = stats::qlogis(rbind(mature, mature))),
  opt = list(par = c(logSdLogN = -1)), obj = list(env = list(map = list(logSdLogN = factor(c(1, NA))))),
  sdrep = list(value = stats::setNames(log(ssb(0.1, 0.3)), rep("logssb", 20)))
))
files <- yearclass:::sam_files(yearclass:::sam_parts(sam))
stopifnot(
  identical(files$mo.dat[6], "0 0.5 1 1"), identical(tail(files$model.cfg, 2), c("$fixedParameters", "logSdLogN_1 -2.3")),
  "#'@weight" %in% files$survey.dat, !"#'@weight" %in% files$cn.dat
)
stick <- sam
stick$conf$stockRecruitmentModelCode <- 61
stick$pl$rec_pars <- c(7, 0)
stick$opt$par <- c(sam$opt$par, rec_pars = 7, rec_pars = 0)
stopifnot(identical(tail(yearclass:::sam_files(yearclass:::sam_parts(stick))$model.cfg, 4)[1:2], c("$savedBreakpoint", "1")))
modelled <- sam
modelled$conf[c("stockWeightModel", "catchWeightModel", "mortalityModel")] <- 1
modelled$pl[c("logSW", "logCW", "logNM")] <- list(log(rbind(2 * weight, weight)), array(log(rbind(4 * weight, weight)), c(40, 4, 1)), log(grid(0.25)))
modelled$low <- list(logSdLogN = -1)
files <- yearclass:::sam_files(yearclass:::sam_parts(modelled))
stopifnot(
  all.equal(scan(text = c(files$sw.dat[25], files$cw.dat[25], files$nm.dat[25]), quiet = TRUE), c(2 * 1:4, 4 * 1:4, rep(0.25, 4))),
  identical(tail(files$model.cfg, 2), c("logSdLogN_0 -1", "logSdLogN_1 -2.3"))
)
tagged <- sam
tagged$data$fleetTypes[2] <- 5
stopifnot(grepl("has tags, .*refit = FALSE", refusal(yc_import(tagged))), grepl("^curve: a refit", refusal(yc_import(sam, curve = "ricker"))))

quant <- function(x, units = "NA") {
  labels <- list(age = 1:4, year = years, unit = "unique", season = "all", area = "unique", iter = 1)
  asS4(structure(array(t(x), lengths(labels), labels), units = units))
}
flr <- asS4(structure(list(),
  stock.n = quant(1000 * n, "1"), harvest = quant(f, "f"), m = quant(grid(0.2)), mat = quant(mature), stock.wt = quant(weight, "kg"),
  catch.wt = quant(weight, "kg"), harvest.spwn = quant(grid(c(0, 0.1, 0.2, 0.2))), m.spwn = quant(grid(0.3)), range = c(minfbar = 2, maxfbar = 3)
))
rates <- flr
attr(rates, "harvest") <- quant(f, "hr")
stopifnot(grepl('units of "f"', refusal(yc_import(rates))), grepl("expected a fit of SAM", refusal(yc_import(list(a = 1)))))
unweighed <- flr
attr(unweighed, "catch.wt") <- quant(grid(NA))
stopifnot(grepl("no weights of the catch", refusal(yc_import(unweighed))))
attributes(unweighed)[c("landings.n", "landings.wt", "discards.n", "discards.wt", "stock.n")] <- list(
  quant(grid(c(0, 3, 1, 1))), quant(grid(c(NA, 2, 3, 4))), quant(grid(c(1, 1, 0, NA))), quant(grid(c(500, 1000, NA, NA)), "g"), quant(n / 10, "10^4")
)
of_parts <- yearclass:::flr_estimates(unweighed)
stopifnot(
  all.equal(of_parts$catch_weight[20, , 1], c(0.5, 1.75, 3, 4)), all.equal(c(of_parts$numbers), c(n)),
  identical(c(yearclass:::filled_catch_weight(array(c(NA, 2, 0, 5, 0, 0, NA, NA), c(4, 2, 1)), array(9, c(4, 2, 1)))), c(2, 2, 2, 5, 9, 9, 9, 9))
)
wham <- list(years = years, rep = list(NAA = n, MAA = grid(0.2), FAA = array(f, c(20, 1, 4)), SSB = ssb(0.25, 0.25)), input = list(data = list(
  n_years_model = 20, n_ages = 4, n_fleets = 1, waa = array(weight, c(1, 20, 4)), waa_pointer_ssb = 1, waa_pointer_fleets = 1,
  mature = mature, fracyr_SSB = rep(0.25, 20)
)))

if (!nzchar(Sys.getenv("YEARCLASS"))) quit()
imported <- function(...) suppressWarnings(yc_import(..., quiet = TRUE))
in_stock <- function(stock, section, key) {
  lines <- readLines(stock)
  below <- lines[-seq_len(match(paste0(section, ":"), lines))]
  as.numeric(strsplit(gsub(".*\\[|\\].*", "", below[startsWith(below, paste0("  ", key, ":"))][1]), ",")[[1]])
}
saveRDS(flr, saved <- tempfile(fileext = ".rds"))
from_flr <- imported(saved)
stopifnot(
  all.equal(in_stock(from_flr, "past", "ssb"), ssb(grid(c(0, 0.1, 0.2, 0.2)), 0.3), tolerance = 1e-6),
  all.equal(in_stock(from_flr, "history", "f"), unname(rowMeans(f[, 2:3])), tolerance = 1e-6),
  all.equal(in_stock(imported(wham), "past", "ssb"), ssb(0.25, 0.25), tolerance = 1e-6),
  all.equal(in_stock(imported(sam, refit = FALSE), "past", "ssb"), ssb(0.1, 0.3), tolerance = 1e-6)
)

# This object holds the truth and not SAM's optimum, so its refit is found to be another fit.
other <- tryCatch(imported(sam, options = c("--peels=0", "--jitters=0")), yearclass_run_error = identity)
refit <- yc_read(other$output)
stopifnot(
  grepl("not the same fit", conditionMessage(other)), all.equal(refit$estimates$ssb, ssb(0.1, 0.3), tolerance = 0.1),
  identical(with(refit$parameters, value[parameter == "logSdLogN_1"]), -2.3)
)
