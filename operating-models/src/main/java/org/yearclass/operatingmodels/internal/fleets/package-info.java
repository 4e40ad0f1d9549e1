@NullMarked
package org.yearclass.operatingmodels.internal.fleets;

import org.jspecify.annotations.NullMarked;
