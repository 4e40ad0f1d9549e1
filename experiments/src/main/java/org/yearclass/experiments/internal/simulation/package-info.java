@NullMarked
package org.yearclass.experiments.internal.simulation;

import org.jspecify.annotations.NullMarked;
