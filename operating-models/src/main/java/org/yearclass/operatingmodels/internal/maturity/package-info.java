@NullMarked
package org.yearclass.operatingmodels.internal.maturity;

import org.jspecify.annotations.NullMarked;
