package org.yearclass.core.loop;

/** What one spawning fish adds to the quantity that drives recruitment. */
@FunctionalInterface
public interface SpawnerOutput {
  /** Takes its position among the ages, and its weight. */
  double of(int age, double weight);
}
