# yaml-language-server: $schema=../../docs/experiment.schema.json
# Rules and an assessment of your own, in R and Python. The stock's values are ASSUMED.
#
#   ./yearclass run examples/scripts/experiment.yaml --allow-scripts -o scripts
format: 2
name: Procedures written in R and Python
years: 15
replicates: 20

stock:
  ages: {first: 2, last: 12}
  natural_mortality: 0.25
  growth: {type: von_bertalanffy, l_inf: 650, k: 0.25, t0: -0.5, weight_coefficient: 6e-9, weight_exponent: 3.08}
  maturity: {type: logistic, l50: 420, l95: 500}
  recruitment: {type: beverton_holt, steepness: 0.8, unfished_recruits: 5e5, sigma: 0.5}
  fleets:
    trap_net:
      selectivity: {type: logistic, l50: 380, l95: 460}
  sampling:
    surveys:
      spring: {selectivity: {type: logistic, midpoint: 2.5, slope: 2}, catchability: 1e-4, sigma: 0.2, sample_size: 300}
  initial: {f: 0.3}

procedures:
  index_in_r:
    rule: {type: r, file: index_rule.R, parameters: {memory: 0.6, gain: 0.8}}
  index_in_python:                          # the same rule, with the same results
    rule: {type: python, file: index_rule.py, parameters: {memory: 0.6, gain: 0.8}}
  own_assessment:                           # any built-in rule can use it
    assessment: {type: r, file: cohort_analysis.R, parameters: {years: 12}}
    rule: {type: constant_f, f: 0.25}
