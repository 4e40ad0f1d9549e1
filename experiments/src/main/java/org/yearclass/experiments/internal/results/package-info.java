@NullMarked
package org.yearclass.experiments.internal.results;

import org.jspecify.annotations.NullMarked;
