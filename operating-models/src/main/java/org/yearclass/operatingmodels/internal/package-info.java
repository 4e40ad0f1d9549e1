@NullMarked
package org.yearclass.operatingmodels.internal;

import org.jspecify.annotations.NullMarked;
