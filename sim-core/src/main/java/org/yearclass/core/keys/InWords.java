package org.yearclass.core.keys;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A component's settings as a sentence, for reports. {@code {key}} stands for a key's value and
 * {@code {key%}} for it as a percentage. A part in square brackets is left out if a key in it is
 * unset or has its default.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface InWords {
  /** The sentence. */
  String value();
}
