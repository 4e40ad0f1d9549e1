@NullMarked
package org.yearclass.operatingmodels.internal.history;

import org.jspecify.annotations.NullMarked;
