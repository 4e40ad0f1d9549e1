/**
 * A job as a numbered row of blocks, and the sharing of them among workers and shards. Start at
 * {@code Job}, which the experiments implement.
 *
 * <p>The jobs module saves, resumes and spreads such work. To it a block is bytes, so it knows
 * nothing of fish.
 */
@NullMarked
package org.yearclass.jobs.work;

import org.jspecify.annotations.NullMarked;
