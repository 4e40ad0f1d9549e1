# Turns what a script returned into the bytes of a reply. Answer.java describes them.

reply <- function(status, text = "", values = numeric()) {
  bytes <- charToRaw(enc2utf8(text))
  c(writeBin(c(status, length(bytes), length(values), values), raw(), endian = "little"), bytes)
}

wrong_shape <- function(...) stop(errorCondition(paste0(...), class = "yearclass_shape"))

reply_with <- function(answer) {
  if (is.double(answer) && length(answer) == 1L && is.null(attributes(answer))) {
    return(writeBin(c(0, 0, 1, answer), raw(), endian = "little"))
  }
  lines <- character()
  values <- numeric()
  add <- function(x, path) {
    if (is.matrix(x) && min(dim(x)) > 1L) {
      if (is.null(rownames(x))) wrong_shape("a matrix without the fleets as its row names")
      x <- sapply(rownames(x), function(row) x[row, ], simplify = FALSE)
    } else if (is.array(x)) {
      x <- c(drop(x))
    }
    labels <- gsub("[\t\n]", " ", names(x))
    named <- length(labels) > 0L && !anyNA(labels) && all(nzchar(labels))
    if (length(x) > 1e5) wrong_shape(length(x), " values")
    if (is.list(x)) {
      if (length(x) > 0L && !named) wrong_shape("a list with parts that have no names")
      for (i in seq_along(x)) add(x[[i]], paste0(path, "\t", labels[i]))
    } else if (is.numeric(x) || (is.logical(x) && length(x) > 0L && all(is.na(x)))) {
      lines <<- c(lines, if (named) paste0("element", path, "\t", labels) else paste0(length(x), path))
      values <<- c(values, as.double(x))
    } else if (!is.null(x)) {
      wrong_shape("a value of class ", class(x)[1], " where a number belongs")
    }
  }
  add(answer, "")
  reply(0, paste(lines, collapse = "\n"), values)
}
