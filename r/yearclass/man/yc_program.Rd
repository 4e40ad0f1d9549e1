\name{yc_program}
\alias{yc_program}
\title{Find the Yearclass Program}
\description{
  The program is the one named by the option \code{yearclass.program} or the environment variable
  \env{YEARCLASS}. Without those it is the one in the clone or archive that this package was installed from, or
  else the one on the \env{PATH}.
}
\usage{
yc_program()
}
\value{
  Its path. If there is none, the error has the class \code{yearclass_not_found}.
}
