@NullMarked
package org.yearclass.experiments;

import org.jspecify.annotations.NullMarked;
