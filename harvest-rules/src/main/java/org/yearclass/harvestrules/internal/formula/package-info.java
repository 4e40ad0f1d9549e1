@NullMarked
package org.yearclass.harvestrules.internal.formula;

import org.jspecify.annotations.NullMarked;
