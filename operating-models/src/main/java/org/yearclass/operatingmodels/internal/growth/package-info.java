@NullMarked
package org.yearclass.operatingmodels.internal.growth;

import org.jspecify.annotations.NullMarked;
