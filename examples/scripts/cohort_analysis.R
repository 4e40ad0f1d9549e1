# A cohort analysis (Pope 1972) of one fleet's catch at age, tuned to a survey on 1 January.
# The survey's catchability rises with age along a logistic curve, whose three parameters optim() finds.

# Numbers by year and age, worked back from those of the last year.
work_back <- function(last_numbers, catch, m) {
  numbers <- catch
  numbers[nrow(catch), ] <- last_numbers
  young <- seq_len(ncol(catch) - 2)
  old <- -young # the plus group and the age before it, which are fished alike
  for (year in rev(seq_len(nrow(catch) - 1))) {
    survivors <- numbers[year + 1, ] * exp(m)
    caught <- catch[year, ] * exp(m / 2)
    numbers[year, young] <- survivors[young + 1] + caught[young]
    split <- (caught[old] + 1e-9) / sum(caught[old] + 1e-9)
    numbers[year, old] <- survivors[ncol(catch)] * split + caught[old]
  }
  numbers
}

assess <- function(data, parameters) {
  years <- as.character(tail(data$years, parameters$years))
  recent <- function(frame) tail(frame[[2]], length(years))
  catch <- unname(data$catch_ages[[1]][years, ]) * recent(data$landed_numbers)
  catch[recent(data$landed_numbers) == 0, ] <- 0 # a closed year has no ages
  survey <- unname(data$survey_ages[[1]][years, ]) * recent(data$indices)
  if (anyNA(catch) || anyNA(survey)) return(NA)
  m <- mean(data$stock$natural_mortality)
  last <- length(years)

  catchability <- function(p) exp(p[1]) * plogis(exp(p[3]) * (data$ages - p[2]))
  misfit <- function(p) {
    q <- catchability(p)
    expected <- work_back(survey[last, ] / q, catch, m) * rep(q, each = last)
    sum((sqrt(survey) - sqrt(expected))^2) # square roots even out the errors of counts
  }

  # Each year starts from the last year's answer.
  start <- data$state$fitted
  if (is.null(start)) start <- c(log(sum(survey) / sum(catch) / 4), data$ages[1], 0)
  fit <- optim(
    start, misfit,
    method = "L-BFGS-B", lower = c(-Inf, data$ages[1] - 2, -1), upper = c(Inf, data$ages[4], 2),
    control = list(ndeps = rep(1e-5, 3)) # under the default's coarser gradient, the search can stall at the optimum
  )
  if (fit$convergence != 0) stop("the fit did not converge: ", fit$message)
  data$state$fitted <- fit$par

  # On to 1 January of the year of the advice, with recruits at their mean.
  numbers <- work_back(survey[last, ] / catchability(fit$par), catch, m)
  survivors <- pmax(numbers[last, ] * exp(-m) - catch[last, ] * exp(-m / 2), 0)
  oldest <- length(survivors)
  recruits <- mean(numbers[, 1])
  list(
    numbers = c(recruits, survivors[seq_len(oldest - 2)], sum(survivors[oldest - 0:1])),
    mean_recruits = recruits
  )
}
