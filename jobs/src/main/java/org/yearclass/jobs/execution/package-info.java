/**
 * Running a job into a folder, joining its shards, and saying how far it is. The run, merge and
 * status commands and the Spark runner call it. Start at {@code Execution}.
 */
@NullMarked
package org.yearclass.jobs.execution;

import org.jspecify.annotations.NullMarked;
