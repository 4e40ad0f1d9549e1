@NullMarked
package org.yearclass.experiments.internal;

import org.jspecify.annotations.NullMarked;
