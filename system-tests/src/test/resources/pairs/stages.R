# A rule and an assessment that follow the last limit.
advise <- function(data, parameters) (parameters$catch + data$last_limit) / 2

assess <- function(data, parameters) list(fishable_biomass = 2 * (parameters$catch + data$last_limit))
