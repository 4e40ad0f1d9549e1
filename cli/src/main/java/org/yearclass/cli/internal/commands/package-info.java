/**
 * One class for each command. {@code Main} loads only the one that was asked for, by its name.
 * {@code RunCommand} is the shortest, and a good one to copy.
 */
@NullMarked
package org.yearclass.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
