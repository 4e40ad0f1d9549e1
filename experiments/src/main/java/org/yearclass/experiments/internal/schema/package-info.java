@NullMarked
package org.yearclass.experiments.internal.schema;

import org.jspecify.annotations.NullMarked;
