# Refits the TMB model year after year to the data sets that PeerComparison exported, in two ways:
#   nlminb  warm-started from last year's estimates, as most closed loops do;
#   bfgs    also carrying last year's inverse Hessian, the fastest that we could make TMB.
# Usage: Rscript catch_at_age.R MODEL.cpp BUILD_FOLDER COMPILER_FLAGS DATA_FOLDER
# Writes fits.csv and times.csv to DATA_FOLDER. Times are CPU seconds. They include building each
# year's tape, and leave out each series' first fit, the simulation and the standard errors.
arguments <- commandArgs(trailingOnly = TRUE)
source(file.path(dirname(arguments[1]), "common.R"))

first_years <- function(series, years) {
  ages <- series$ages
  fleets <- length(series$catch_sd)
  cut <- function(name, ...) array(series[[name]][seq_len(prod(..., years))], c(..., years))
  c(list(other_mortality = cut("other_mortality", ages), ssb_per_fish = cut("ssb_per_fish", ages),
         log_landings = log(cut("landings", fleets)), effort = cut("effort", fleets),
         catch_weight = cut("catch_weight", ages, fleets), aged = cut("aged", ages, fleets)),
    series[c("catch_sd", "effort_sd", "anchor", "reference_age", "logistic_centre", "ricker_centre",
             "first_age", "spawning_time")])
}

# A start that owes nothing to the engine's estimates.
cold_start <- function(series, years) {
  data <- first_years(series, years)
  fleets <- nrow(data$effort)
  free_ages <- (fleets - 1) * (series$ages - 1) + series$reference_age[series$anchor + 1]
  log_recruits <- log(sum(exp(data$log_landings[, 1])) / mean(data$catch_weight[, , 1])) + 2
  list(log_ricker = series$ricker_centre, log_q = log(0.1 / rowMeans(data$effort)),
       log_logistic = series$logistic_centre,
       log_selectivity = rep(0, free_ages),
       log_initial = log_recruits - 0.4 * seq_len(series$ages - 1),
       log_early_recruits = rep(log_recruits, series$lag),
       recruit_deviation = rep(0, years - series$lag), effort_deviation = matrix(0, fleets, years))
}

tape <- function(series, years, parameters) {
  MakeADFun(first_years(series, years), parameters, DLL = "catch_at_age", silent = TRUE)
}

by_nlminb <- function(model, last, series) {
  nlminb(model$par, model$fn, model$gr, control = list(iter.max = 5000, eval.max = 10000))
}

# BFGS with backtracking, to a largest gradient under 1e-3.
descend <- function(model, point, inverse) {
  value <- model$fn(point)
  gradient <- drop(model$gr(point))
  iterations <- 0
  while (max(abs(gradient)) >= 1e-3 && iterations < 1000) {
    iterations <- iterations + 1
    step <- -drop(inverse %*% gradient)
    repeat {
      found <- model$fn(point + step)
      enough <- value + 1e-4 * sum(gradient * step) + 1e-12 * abs(value)
      if ((is.finite(found) && found <= enough) || max(abs(step)) < 1e-12) break
      step <- 0.3 * step
    }
    point <- point + step
    value <- found
    previous <- gradient
    gradient <- drop(model$gr(point))
    change <- gradient - previous
    curvature <- sum(step * change)
    if (curvature > 0) {
      product <- drop(inverse %*% change)
      other <- (curvature + sum(change * product)) / (2 * curvature^2) * step - product / curvature
      inverse <- inverse + tcrossprod(cbind(other, step), cbind(step, other))
    }
  }
  list(par = point, objective = value, iterations = iterations, inverse = inverse)
}

# The new year's deviations enter last year's inverse Hessian with their expected variances.
by_bfgs <- function(model, last, series) {
  count <- length(model$par)
  new <- c(max(which(names(model$par) == "recruit_deviation")),
           count - rev(seq_along(series$catch_sd)) + 1)
  inverse <- matrix(0, count, count)
  inverse[-new, -new] <- last$inverse
  inverse[cbind(new, new)] <- c(0.3^2, 1 / (series$catch_sd^-2 + series$effort_sd^-2))
  descend(model, model$par, inverse)
}

first_fit <- function(series) {
  model <- tape(series, series$first_fit, cold_start(series, series$first_fit))
  point <- by_nlminb(model)$par
  fit <- descend(model, point, solve(model$he(point)))
  list(model = model, fit = fit)
}

refit_yearly <- function(series, first, method) {
  years <- seq(series$first_fit + 1, series$last_fit)
  model <- first$model
  fit <- first$fit
  done <- vector("list", length(years))
  time <- system.time(for (i in seq_along(years)) {
    parameters <- model$env$parList(fit$par)
    parameters$recruit_deviation <- c(parameters$recruit_deviation, 0)
    parameters$effort_deviation <- cbind(parameters$effort_deviation, 0)
    model <- tape(series, years[i], parameters)
    fit <- method(model, fit, series)
    done[[i]] <- list(model = model, fit = fit[c("par", "objective", "iterations")])
  })
  list(seconds = time[["user.self"]] + time[["sys.self"]],
       fits = cbind(years = years, do.call(rbind, lapply(done, describe))))
}

describe <- function(done) {
  with(done, {
    report <- sdreport(model, fit$par, hessian.fixed = model$he(fit$par))
    data.frame(objective = fit$objective, gradient = max(abs(model$gr(fit$par))),
               iterations = fit$iterations, ssb = report$value[[1]], ssb_se = report$sd[[1]])
  })
}

load_model(arguments[1], arguments[2], arguments[3])
folder <- arguments[4]
methods <- list(nlminb = by_nlminb, bfgs = by_bfgs)
seconds <- c(nlminb = 0, bfgs = 0)
fits <- NULL
for (file in list.files(folder, "^series-[0-9]+[.]txt$", full.names = TRUE)) {
  series <- read_series(file)
  first <- first_fit(series)
  for (name in names(methods)) {
    result <- refit_yearly(series, first, methods[[name]])
    seconds[name] <- seconds[name] + result$seconds
    fits <- rbind(fits, cbind(method = name, replicate = series$replicate, result$fits))
  }
}
write.csv(fits, file.path(folder, "fits.csv"), row.names = FALSE, quote = FALSE)
write.csv(data.frame(method = names(seconds), seconds), file.path(folder, "times.csv"),
          row.names = FALSE, quote = FALSE)
