# What the comparisons with TMB share. Each takes MODEL.cpp BUILD_FOLDER COMPILER_FLAGS DATA_FOLDER.
suppressMessages(library(TMB))

# Compiles the model, unless the folder holds a build of the same source, and loads it.
load_model <- function(source, folder, flags, framework = "CppAD") {
  dir.create(folder, recursive = TRUE, showWarnings = FALSE)
  copy <- file.path(folder, basename(source))
  library <- dynlib(tools::file_path_sans_ext(copy))
  if (!file.exists(library) || !identical(readLines(source), readLines(copy))) {
    unlink(library)
    file.copy(source, copy, overwrite = TRUE)
    compile(copy, flags = flags, framework = framework, safebounds = FALSE, openmp = FALSE)
  }
  dyn.load(library)
}

# Each line of a data set is a name and its numbers.
read_series <- function(file) {
  cells <- strsplit(readLines(file), ",")
  setNames(lapply(cells, function(line) as.numeric(line[-1])), sapply(cells, `[`, 1))
}
