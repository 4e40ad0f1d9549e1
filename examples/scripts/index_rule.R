# Moves the limit with a smoothed survey index. `memory` is the weight of the past in the smoothed value,
# and `gain` the share of its change that passes to the limit.
advise <- function(data, parameters) {
  index <- data$indices$spring
  state <- data$state # an environment that lasts for the replicate
  if (is.null(state$smoothed)) state$smoothed <- index[length(index) - 1]

  before <- state$smoothed
  latest <- index[length(index)]
  if (is.na(latest)) return(NA) # no survey: the fallback sets the limit
  state$smoothed <- if (is.na(before)) latest else parameters$memory * before + (1 - parameters$memory) * latest
  data$last_limit * (1 + parameters$gain * (state$smoothed / before - 1))
}
