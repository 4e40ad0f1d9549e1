/**
 * Running an experiment on Apache Spark. {@code SparkCommand}, the place to start, is the run
 * command with {@code SparkWorkers} in place of threads: executors simulate blocks, and the driver
 * saves them.
 */
@NullMarked
package org.yearclass.cluster.internal;

import org.jspecify.annotations.NullMarked;
