/**
 * The interpreters and the messages to them. A {@code Conversation} takes a {@code ScriptProcess}
 * for one replicate, and replaces it if it is lost. The drivers at the other end are this package's
 * resources; start with {@code Request}.
 */
@NullMarked
package org.yearclass.scripts.internal.process;

import org.jspecify.annotations.NullMarked;
