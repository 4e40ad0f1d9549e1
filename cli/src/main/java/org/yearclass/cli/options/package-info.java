/** The options and the base class that commands share, here and in the Spark runner. */
@NullMarked
package org.yearclass.cli.options;

import org.jspecify.annotations.NullMarked;
