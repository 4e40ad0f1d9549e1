@NullMarked
package org.yearclass.experiments.internal.slurm;

import org.jspecify.annotations.NullMarked;
