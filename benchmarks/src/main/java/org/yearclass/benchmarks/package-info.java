@NullMarked
package org.yearclass.benchmarks;

import org.jspecify.annotations.NullMarked;
