@NullMarked
package org.yearclass.operatingmodels.internal.noise;

import org.jspecify.annotations.NullMarked;
