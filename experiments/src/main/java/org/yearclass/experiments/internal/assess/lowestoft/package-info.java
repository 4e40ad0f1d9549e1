@NullMarked
package org.yearclass.experiments.internal.assess.lowestoft;

import org.jspecify.annotations.NullMarked;
