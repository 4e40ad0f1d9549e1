@NullMarked
package org.yearclass.experiments.internal.experiment;

import org.jspecify.annotations.NullMarked;
