@NullMarked
package org.yearclass.experiments.internal.assess;

import org.jspecify.annotations.NullMarked;
