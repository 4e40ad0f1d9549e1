@NullMarked
package org.yearclass.experiments.internal.assess.stock;

import org.jspecify.annotations.NullMarked;
