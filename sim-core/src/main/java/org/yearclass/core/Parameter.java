package org.yearclass.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares one key of a file, on a record component. Validation, the JSON Schema and the reference
 * page all come from it.
 *
 * <p>A parameter is a {@code double}, {@code int}, {@code long}, {@code boolean} (or their boxes),
 * {@code String}, enum, {@link ByAge}, {@link ByYear}, {@link ByYearAndAge}, {@link NumberTable},
 * {@link Component}, record of parameters, or a {@code List} or {@code Map<String, ?>} of these. It
 * is required unless it has a default or is {@code @Nullable}. Bounds apply to every number in it.
 * A rule that spans parameters belongs in the record's constructor, which throws {@link
 * InvalidParameterException}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Parameter {
  /** What it means, with its units. */
  String doc();

  /** The key, where the record component's name in snake case will not do. */
  String key() default "";

  /** The default as YAML text, such as {@code 0.2} or {@code {type: perfect}}. */
  String defaultValue() default "";

  /** The least value allowed. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest value allowed. */
  double max() default Double.POSITIVE_INFINITY;

  /** Values must be greater than this. */
  double above() default Double.NEGATIVE_INFINITY;

  /** Values must be less than this. */
  double below() default Double.POSITIVE_INFINITY;
}
