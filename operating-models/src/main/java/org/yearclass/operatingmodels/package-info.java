@NullMarked
package org.yearclass.operatingmodels;

import org.jspecify.annotations.NullMarked;
