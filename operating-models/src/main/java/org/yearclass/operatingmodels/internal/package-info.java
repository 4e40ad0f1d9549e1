/** The list through which files find this module's components. */
@NullMarked
package org.yearclass.operatingmodels.internal;

import org.jspecify.annotations.NullMarked;
