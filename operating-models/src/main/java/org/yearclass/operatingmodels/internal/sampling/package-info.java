@NullMarked
package org.yearclass.operatingmodels.internal.sampling;

import org.jspecify.annotations.NullMarked;
