# yaml-language-server: $schema=../../docs/experiment.schema.json
#
# Four whitefish populations, from poor to productive, after Molton, Brenden and Bence (2012). Each unit
# is assessed every third year as if it were a closed stock, and is fished under a cap on annual mortality.
# All the numbers are assumed, and none was tuned to agree with their findings.
format: 2
name: Four whitefish populations that mix
seed: 2026
years: 100
replicates: 30
stocks:
  poor: {base: whitefish-population.yaml, recruitment: {steepness: 0.45}}
  fair: {base: whitefish-population.yaml, recruitment: {steepness: 0.6}}
  good: {base: whitefish-population.yaml, recruitment: {steepness: 0.75}}
  rich: {base: whitefish-population.yaml, recruitment: {steepness: 0.9}}
recruitment_correlation: 0.3
scenarios:
  apart: {}
  some_mixing:   # the share that is not named, here 76%, stays at home
    mixing:
      poor: {fair: 0.08, good: 0.08, rich: 0.08}
      fair: {poor: 0.08, good: 0.08, rich: 0.08}
      good: {poor: 0.08, fair: 0.08, rich: 0.08}
      rich: {poor: 0.08, fair: 0.08, good: 0.08}
  much_mixing:   # 40% stay
    mixing:
      poor: {fair: 0.2, good: 0.2, rich: 0.2}
      fair: {poor: 0.2, good: 0.2, rich: 0.2}
      good: {poor: 0.2, fair: 0.2, rich: 0.2}
      rich: {poor: 0.2, fair: 0.2, good: 0.2}
procedures:
  cap_65:
    assessment: {type: catch_at_age, interval: 3}
    rule: {type: mortality_cap, annual_mortality: 0.65}
  cap_55:
    assessment: {type: catch_at_age, interval: 3}
    rule: {type: mortality_cap, annual_mortality: 0.55}
  cap_45:
    assessment: {type: catch_at_age, interval: 3}
    rule: {type: mortality_cap, annual_mortality: 0.45}
metrics:
  periods:
    late: {from: 76}
