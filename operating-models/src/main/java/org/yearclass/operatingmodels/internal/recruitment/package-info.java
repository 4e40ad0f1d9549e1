@NullMarked
package org.yearclass.operatingmodels.internal.recruitment;

import org.jspecify.annotations.NullMarked;
