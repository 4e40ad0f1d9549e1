package org.yearclass.core;

/**
 * A part of an experiment that a file picks by its {@code type}. A component is an immutable public
 * record of validated {@link Parameter}s, marked with {@link ComponentType} and listed by a {@link
 * ComponentProvider}. Threads share it, so whatever changes during a replicate lives in the object
 * that its {@code start} method creates.
 */
public interface Component {}
