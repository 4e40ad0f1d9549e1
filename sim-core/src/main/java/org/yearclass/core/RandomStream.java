package org.yearclass.core;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The draws of one process in one replicate: SplitMix64 (Steele et al. 2014), restarted each year
 * without allocation. Draws taken before the first {@link #inYear} belong to the replicate as a
 * whole. Any Commons RNG sampler can read from it.
 */
public final class RandomStream implements UniformRandomProvider {
  static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final long key;
  private final int firstYear;
  private final NormalizedGaussianSampler normal;
  private long state;

  RandomStream(long key, int firstYear) {
    this.key = key;
    this.firstYear = firstYear;
    this.state = key;
    this.normal = ZigguratSampler.NormalizedGaussian.of(this);
  }

  /** Moves to the first draw of a calendar year, which may lie before the first year. */
  public RandomStream inYear(int year) {
    state = mix(key ^ mix(2L * (year - firstYear) + 1));
    return this;
  }

  /** A standard normal draw. */
  public double nextNormal() {
    return normal.sample();
  }

  @Override
  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
