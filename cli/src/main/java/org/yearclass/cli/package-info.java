/**
 * The command line. {@code Main}, the place to start, picks the command and turns mistakes into
 * messages and an exit status. The commands only read options and call the other modules.
 */
@NullMarked
package org.yearclass.cli;

import org.jspecify.annotations.NullMarked;
