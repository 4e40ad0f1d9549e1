# A very small study that meets the code of most large ones.
format: 2
years: 6
replicates: 6
metrics: {period: {from: 3}}
stock:
  base: library:leland-whitefish
  sampling: {surveys: {trawl: {selectivity: {type: logistic, midpoint: 3, slope: 2}}}}
scenarios:
  base: {}
  grown:
    stock.growth: {type: von_bertalanffy, l_inf: 650, k: 0.3, t0: 0, weight_coefficient: 1e-8}
    stock.fleets.commercial.selectivity: {type: logistic, by: length, midpoint: 400, slope: 0.03}
  poor: {stock.changes.recruitment.multiplier: 0.7}
reference_set: {base: 1, grown: 1, poor: 1}
procedures:
  cap: {assessment: catch_at_age, rule: {type: mortality_cap, annual_mortality: 0.55}}
  ramp:
    assessment: shortcut
    rule: {type: hockey_stick, f: 0.3, trigger: 1e5}
    constraints: [{type: change_limit, increase: 0.2, decrease: 0.2}]
  quota: {rule: {type: constant_catch, catch: 1e5}}
objectives: {safe: risk3 <= 0.05, catch: maximise mean_yield}
