@NullMarked
package org.yearclass.experiments.internal.execution;

import org.jspecify.annotations.NullMarked;
