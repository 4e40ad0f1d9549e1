# Puts a script's variables back as they were once it had been loaded, so that no replicate sees another's.
# Every environment that the script can reach counts, such as that of a closure, but not a package's.

snapshot_globals <- function() {
  saved <- list()
  visit <- function(x) {
    if (is.function(x)) x <- environment(x)
    if (is.list(x)) lapply(unclass(x), visit)
    if (!is.environment(x)) return()
    x <- as.environment(x)
    is_global <- identical(x, globalenv())
    if ((!is_global && nzchar(environmentName(x))) || any(vapply(saved, function(each) identical(each$place, x), NA))) return()
    all <- ls(x, all.names = TRUE)
    values <- list()
    for (name in setdiff(all, "...")) {
      if (!bindingIsActive(name, x)) try(values[name] <- list(get(name, x)), silent = TRUE)
    }
    open <- !vapply(as.character(names(values)), bindingIsLocked, NA, x)
    saved[[length(saved) + 1L]] <<- list(place = x, all = all, values = values[open])
    lapply(values, visit)
    if (!is_global) visit(parent.env(x))
  }
  visit(globalenv())
  saved
}

restore_globals <- function(saved) {
  for (each in saved) {
    now <- ls(each$place, all.names = TRUE, sorted = FALSE)
    added <- now[!now %in% each$all]
    if (length(added) > 0L) rm(list = added, envir = each$place)
    if (length(each$values) > 0L) list2env(each$values, each$place)
  }
}
