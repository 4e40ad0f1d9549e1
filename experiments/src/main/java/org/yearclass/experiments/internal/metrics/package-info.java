@NullMarked
package org.yearclass.experiments.internal.metrics;

import org.jspecify.annotations.NullMarked;
