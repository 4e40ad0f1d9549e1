# A saved fit of SAM, as the folder of Lowestoft files and model.cfg that `assess` fits again.

instead_of_refit <- "To import its estimates without refitting them, give refit = FALSE"

# The fit with SAM's estimates in place of any biology that it modelled, and each catch table by year, age and fleet.
sam_parts <- function(fit) {
  fit <- unclass(fit)
  data <- fit[["data"]]
  by_fleet <- function(x) if (length(dim(x)) == 2) array(x, c(dim(x), 1), c(dimnames(x), list(NULL))) else x
  for (name in c("catchMeanWeight", "landFrac", "propF")) data[[name]] <- by_fleet(data[[name]])
  modelled <- list(
    stockWeightModel = list("stockMeanWeight", "logSW", exp), catchWeightModel = list("catchMeanWeight", "logCW", exp),
    matureModel = list("propMat", "logitMO", stats::plogis), mortalityModel = list("natMor", "logNM", exp)
  )
  for (key in names(modelled)) {
    if (isTRUE(fit$conf[[key]] > 0)) {
      part <- modelled[[key]]
      data[[part[[1]]]][] <- part[[3]](by_fleet(fit$pl[[part[[2]]]])[seq_len(nrow(data[[part[[1]]]])), , ])
      fit$conf[[key]] <- 0
    }
  }
  fit$data <- data
  fit$ages <- fit$conf$minAge:fit$conf$maxAge
  fit$ssb <- unname(exp(fit$sdrep$value[names(fit$sdrep$value) == "logssb"]))
  if (length(fit$ssb) != length(data$years)) refuse("the SAM fit holds no estimates of SSB; it may not have been run")
  fit
}

sam_estimates <- function(fit) {
  data <- fit$data
  over_years <- function(x) x[match(data$years, rownames(x)), , drop = FALSE]
  fleets <- seq_len(sum(data$fleetTypes == 0))
  by_fleet <- lapply(which(data$fleetTypes == 0), function(i) t(rbind(0, exp(fit$pl$logF))[fit$conf$keyLogFsta[i, ] + 2, ]))
  f <- Reduce(`+`, by_fleet)
  mean_of <- function(x) {
    parts <- Map(function(own, i) ifelse(own > 0, own * over_years(x[, , i]), 0), by_fleet, fleets)
    ifelse(f > 0, Reduce(`+`, parts) / f, over_years(x[, , 1]))
  }
  f_before <- mean_of(data$propF)
  catch_weight <- mean_of(data$catchMeanWeight)
  f[data$years > max(data$aux[data$fleetTypes[data$aux[, 2]] %in% c(0, 7) & !is.na(data$logobs), 1]), ] <- NA
  list(
    years = data$years, ages = fit$ages, f_ages = fit$conf$fbarRange, ssb = fit$ssb, numbers = t(exp(fit$pl$logN)), f = f,
    m = over_years(data$natMor), maturity = over_years(data$propMat), weight = over_years(data$stockMeanWeight),
    catch_weight = catch_weight, f_before = f_before, m_before = over_years(data$propM)
  )
}

# What lies in a fit's data, where the reader of model.cfg cannot see it.
refuse_lacking_data <- function(data) {
  kinds <- c(`1` = "a fleet with effort", `5` = "tags", `6` = "a survey of one part of the stock", `7` = "a sum of fleets")
  others <- as.character(setdiff(data$fleetTypes, c(0, 2, 3)))
  lacking <- c(
    if (sum(data$fleetTypes == 0) != 1) "several catch fleets",
    ifelse(others %in% names(kinds), kinds[others], paste("a fleet of type", others)),
    if (length(data[["corList"]]) > 0) "given correlations of its observations",
    if (isTRUE(data[["sampleTimesEnd"]][1] - data[["sampleTimesStart"]][1] < 1)) "a fishery in part of the year"
  )
  if (length(lacking) > 0) {
    refuse(paste0("the SAM fit has ", paste(lacking, collapse = " and "), ", which Yearclass does not fit. ", instead_of_refit))
  }
}

# A line for each parameter that the fit's map held, or that ended at one of its bounds.
sam_fixed <- function(fit) {
  conf <- fit$conf
  by_variances <- conf$fixVarToWeight == 1
  in_use <- list(
    logFpar = conf$keyLogFpar, logQpow = conf$keyQpow, logSdLogFsta = conf$keyVarF, logSdLogN = conf$keyVarLogN,
    logSdLogObs = conf$keyVarObs[!by_variances, ], transfIRARdist = conf$keyCorObs[conf$obsCorStruct == "AR", ], logScale = conf$keyParScaledYA
  )
  renamed <- c(rec_loga = "rec_pars_0", rec_logb = "rec_pars_1")
  unlist(lapply(c(names(in_use), "sigmaObsParUS", "rec_pars", "itrans_rho", names(renamed)), function(kind) {
    values <- c(fit$pl[[kind]])
    map <- fit$obj$env$map[[kind]]
    if (anyDuplicated(map[!is.na(map)])) refuse(paste0("the SAM fit's map ties elements of ", kind, " together; give them one number in its configuration. ", instead_of_refit))
    if (is.null(map) && length(values) > sum(names(fit$opt$par) == kind)) {
      if (kind %in% names(fit$opt$par)) refuse(paste0("the SAM fit holds some of ", kind, ", and has lost the map that says which; save it with its `obj`"))
      map <- rep(NA, length(values))
    }
    held <- if (is.null(map)) logical(length(values)) else is.na(map)
    for (bound in list(as.list(fit[["low"]])[[kind]], as.list(fit[["hig"]])[[kind]])) {
      if (length(bound) > 0) held[!held] <- abs(values[!held] - rep_len(bound, sum(!held))) < 1e-6
    }
    numbers <- seq_along(values) - 1
    if (kind %in% names(in_use)) held <- held & numbers %in% in_use[[kind]]
    paste(if (kind %in% names(renamed)) renamed[[kind]] else paste0(kind, "_", numbers), exact(values))[held]
  }))
}

# The likelihood of a breakpoint is almost flat, with a dip near each year's SSB, so no other search would stop where SAM's did.
sam_breakpoint <- function(fit) {
  if (isTRUE(fit$conf$stockRecruitmentModelCode == 61)) c("$savedBreakpoint", exact(exp(fit$pl$rec_pars[2])))
}

# The lines of each file, by its name.
sam_files <- function(fit) {
  data <- fit$data
  refuse_lacking_data(data)
  fleets <- seq_along(data$fleetTypes)
  span <- function(labels) paste(range(as.integer(labels)), collapse = " ")
  table <- function(title, code, x) c(title, paste(1, code), span(rownames(x)), span(colnames(x)), "1", lines_of(x, " "))
  of_fleet <- function(values, fleet) {
    own <- data$aux[, 2] == fleet
    years <- min(data$aux[own, 1]):max(data$aux[own, 1])
    ages <- if (data$fleetTypes[fleet] == 3) -1 else min(data$aux[own, 3]):(if (fleet == 1) max(fit$ages) else max(data$aux[own, 3]))
    cells <- matrix(NA_real_, length(years), length(ages), dimnames = list(years, ages))
    cells[cbind(match(data$aux[own, 1], years), if (data$fleetTypes[fleet] == 3) 1 else match(data$aux[own, 3], ages))] <- values[own]
    cells
  }
  weighted <- vapply(fleets, function(fleet) any(!is.na(data[["weight"]][data$aux[, 2] == fleet])), NA)
  weights <- function(fleet) {
    if (weighted[fleet]) c("#'@weight", paste0("##' c(", paste(exact(of_fleet(data[["weight"]], fleet)), collapse = ", "), ")"))
  }
  times <- if (is.null(data[["sampleTimes"]])) (data$sampleTimesStart + data$sampleTimesEnd) / 2 else data[["sampleTimes"]]
  titles <- if (is.null(attr(data, "fleetNames"))) paste("survey", fleets - 1) else gsub("[^A-Za-z0-9]+", "_", attr(data, "fleetNames"))
  survey <- function(fleet) {
    index <- of_fleet(exp(data$logobs), fleet)
    c(titles[fleet], span(rownames(index)), paste(1, 1, exact(times[fleet]), exact(times[fleet])), span(colnames(index)), paste(1, lines_of(index, " ")), weights(fleet))
  }
  fit$conf$fixVarToWeight <- rep_len(c(fit$conf$fixVarToWeight, if (is.null(fit$conf$fixVarToWeight)) 0), length(fleets)) * weighted
  key <- function(name, value) {
    c(paste0("$", name), if (length(value) > 0) {
      if (is.matrix(value)) lines_of(value, " ") else paste(if (is.numeric(value) || is.logical(value)) exact(value) else paste0('"', value, '"'), collapse = " ")
    })
  }
  Filter(length, list(
    cn.dat = c(table("Catch in numbers", 25, of_fleet(exp(data$logobs), 1)), weights(1)),
    cw.dat = table("Weights in the catch", 26, data$catchMeanWeight[, , 1]), lf.dat = table("Landed fraction", 0, data$landFrac[, , 1]),
    sw.dat = table("Weights in the stock", 4, data$stockMeanWeight), nm.dat = table("Natural mortality", 5, data$natMor),
    mo.dat = table("Maturity", 6, data$propMat), pf.dat = table("F before spawning", 7, data$propF[, , 1]), pm.dat = table("M before spawning", 8, data$propM),
    survey.dat = if (length(fleets) > 1) c("Surveys", 99 + length(fleets), unlist(lapply(fleets[-1], survey))),
    model.cfg = c(unlist(Map(key, names(fit$conf), fit$conf), use.names = FALSE), sam_breakpoint(fit), "$fixedParameters", sam_fixed(fit))
  ))
}

# The folder is named by a digest of its files, so none is ever rewritten.
store_sam_folder <- function(files, output) {
  folder <- file.path(tables_beside(output), paste0("sam-", substr(digest_of(unlist(files)), 1, 12)))
  dir.create(folder, showWarnings = FALSE, recursive = TRUE)
  if (!dir.exists(folder)) refuse(paste0(folder, ": expected a folder for the data, and none can be made there; choose another output"))
  for (name in names(files)) {
    file <- file.path(folder, name)
    if (!file.exists(file)) writeLines(files[[name]], file, useBytes = TRUE)
    if (unname(tools::md5sum(file)) != digest_of(files[[name]])) refuse_changed(file)
  }
  folder
}

# Fits it again, and gives its SSB beside SAM's, with the folder of its data.
refit_sam <- function(fit, output, overwrite, options, quiet) {
  folder <- store_sam_folder(sam_files(fit), path.expand(output))
  results <- tryCatch(
    yc_assess(folder, output, overwrite = overwrite, options = options, quiet = quiet),
    yearclass_input_error = function(e) refuse(c(e$problems, if (any(grepl("Yearclass (does not|has|needs)", e$problems))) instead_of_refit))
  )
  ssb <- data.frame(year = fit$data$years, sam = fit$ssb, yearclass = results$estimates$ssb[match(fit$data$years, results$estimates$year)])
  off <- abs(ssb$yearclass / ssb$sam - 1)
  said <- sprintf("The refit's SSB differs from SAM's by at most %.2g%%, in %d", 100 * max(off), ssb$year[which.max(off)])
  if (max(off) > 0.02) {
    fail("yearclass_run_error", paste0(said, ", so it is not the same fit. ", instead_of_refit), output = output)
  } else if (max(off) > 0.001) {
    warning(warningCondition(said, class = "yearclass_warning"))
  } else if (!quiet) {
    message(said)
  }
  list(ssb = ssb, data = normalizePath(folder, winslash = "/"))
}
