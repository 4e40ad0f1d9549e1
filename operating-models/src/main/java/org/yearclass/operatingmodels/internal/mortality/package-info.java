@NullMarked
package org.yearclass.operatingmodels.internal.mortality;

import org.jspecify.annotations.NullMarked;
