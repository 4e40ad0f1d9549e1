@NullMarked
package org.yearclass.operatingmodels.internal.keys;

import org.jspecify.annotations.NullMarked;
