# Refits the state-space model year after year to the data that StateSpaceComparison exported, by nlminb
# from last year's parameters and states. Writes fits.csv and times.csv as catch_at_age.R does. Times are CPU
# seconds; they include building each year's tape, and leave out each first fit and all standard errors.
arguments <- commandArgs(trailingOnly = TRUE)
source(file.path(dirname(arguments[1]), "common.R"))
load_model(arguments[1], arguments[2], arguments[3], "TMBad")

fit <- function(series, years, parameters) {
  observations <- lapply(series[c("year", "age", "catchability", "sigma", "scale", "time", "log_observed")], `[`, series$year < years)
  mortality <- matrix(series$natural_mortality, length(series$fishing_state))[, seq_len(years)]
  data <- c(observations, series[c("fishing_state", "fishing_sigma", "process_sigma")], list(natural_mortality = mortality))
  model <- MakeADFun(data, parameters, random = c("log_numbers", "log_fishing"), DLL = "state_space", silent = TRUE)
  found <- nlminb(model$par, model$fn, model$gr, control = list(iter.max = 2000, eval.max = 4000))
  c(found, list(model = model, parameters = model$env$parList(found$par, model$env$last.par.best)))
}

# A start that owes nothing to the engine's estimates.
cold_start <- function(series) {
  each <- function(numbers, value) rep(value, max(numbers) + 1)
  list(log_catchability = each(series$catchability, -5), log_fishing_sigma = each(series$fishing_sigma, -0.7),
       log_process_sigma = each(series$process_sigma, -0.35), log_observation_sigma = each(series$sigma, -0.35),
       atanh_rho = 0.5, log_scale = each(series$scale, 0),
       log_numbers = matrix(0, length(series$fishing_state), series$first_fit),
       log_fishing = matrix(0, length(series$fishing_sigma), series$first_fit))
}

fits <- NULL
seconds <- 0
for (file in list.files(arguments[4], "^series", full.names = TRUE)) {
  series <- read_series(file)
  last <- fit(series, series$first_fit, cold_start(series))
  for (years in (series$first_fit + 1):(max(series$year) + 1)) {
    start <- last$parameters
    for (states in c("log_numbers", "log_fishing")) start[[states]] <- cbind(start[[states]], start[[states]][, years - 1])
    seconds <- seconds + sum(system.time(last <- fit(series, years, start), gcFirst = FALSE)[1:2])
    fits <- rbind(fits, data.frame(method = "nlminb", replicate = series$replicate, years = years, objective = last$objective,
                                   gradient = max(abs(last$model$gr(last$par))), iterations = last$iterations, ssb = NA, ssb_se = NA))
  }
}
write.csv(fits, file.path(arguments[4], "fits.csv"), row.names = FALSE)
write.csv(data.frame(method = "nlminb", seconds = seconds), file.path(arguments[4], "times.csv"), row.names = FALSE)
