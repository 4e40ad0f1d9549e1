/**
 * An experiment as a job for threads, shards and clusters. It joins the simulation of blocks to the
 * assembly of results.
 */
@NullMarked
package org.yearclass.experiments.job;

import org.jspecify.annotations.NullMarked;
