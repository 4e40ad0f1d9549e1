# An experiment as format 1 defines it. Every release must run it unchanged.
format: 1
name: Treaty cap against constant F
seed: 2026
years: 30
replicates: 100
stock:
  units: {weight: kg, length: mm}
  ages: {first: 3, last: 8}
  natural_mortality: 0.35
  growth: {type: fixed, weight: [0.32, 0.64, 0.89, 1.14, 1.37, 1.61]}
  maturity: {type: at_age, values: [0.38, 0.96, 0.98, 1, 1, 1]}
  spawning: {time: 0.83, female_fraction: 0.5}
  recruitment: {type: ricker, alpha: 6.0, beta: 1.5e-6, sigma: 0.6, autocorrelation: 0.3}
  lamprey: {type: constant, mortality: [0, 0.02, 0.04, 0.06, 0.06, 0.06]}
  fleets:
    trap_net: {share: 0.6, selectivity: {type: at_age, values: [0.1, 0.6, 1, 1, 1, 1]}}
    gill_net: {share: 0.4, selectivity: {type: at_age, values: [0, 0.3, 0.8, 1, 0.9, 0.7]}}
  initial: {numbers: [1.2e6, 7e5, 3e5, 1e5, 4e4, 2e4], past_ssb: [3e5, 3e5]}
procedures:
  steady:
    assessment: {type: perfect}
    rule: {type: constant_f, f: 0.3}
  quota:
    rule: {type: constant_catch, catch: 2e5}
  treaty:
    assessment: {type: catch_at_age, interval: 1, lag: 1}
    rule: {type: mortality_cap, annual_mortality: 0.65, minimum_spr: 0.2}
metrics: {ssb_limit: 1e5}
sweep:
  stock.recruitment.sigma: [0.3, 0.9]
  procedures.treaty.rule.annual_mortality: {from: 0.45, to: 0.65, step: 0.1}
