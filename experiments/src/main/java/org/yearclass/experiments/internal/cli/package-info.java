@NullMarked
package org.yearclass.experiments.internal.cli;

import org.jspecify.annotations.NullMarked;
