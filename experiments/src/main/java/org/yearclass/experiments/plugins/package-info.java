/** Opening users' jars, and checking their components before a file can name them. */
@NullMarked
package org.yearclass.experiments.plugins;

import org.jspecify.annotations.NullMarked;
