@NullMarked
package org.yearclass.operatingmodels.internal.lamprey;

import org.jspecify.annotations.NullMarked;
