\name{yc_read}
\alias{yc_read}
\title{Read a Folder of Results}
\description{
  Reads every CSV table in a folder that Yearclass wrote, here or on a cluster. Tables in Parquet are passed over.
}
\usage{
yc_read(folder)
}
\arguments{
  \item{folder}{The path of the folder.}
}
\value{
  A list of data frames, named as the files are. Its attribute \code{folder} is the folder, which also holds
  \file{report.html}.
}
