package org.yearclass.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a {@link Component} its name in files and its entry in the reference page. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ComponentType {
  /** The value of the {@code type} key, in snake case. */
  String name();

  /** What the component does, in a sentence or two. */
  String doc();
}
