# yaml-language-server: $schema=../docs/experiment.schema.json
# A stock with no assessment, from its life history alone. The values are ASSUMED, for a walleye-like fish.
#
#   ./yearclass check examples/life-history.yaml --report stock.html
#   ./yearclass run examples/life-history.yaml -o life-history
format: 2
name: A walleye-like stock from its life history
years: 30
replicates: 500

stock:
  units: {weight: kg, length: mm}
  ages: {first: 1, last: 20}
  natural_mortality: 0.25
  growth: {type: von_bertalanffy, l_inf: 650, k: 0.25, t0: -0.5, weight_coefficient: 6e-9, weight_exponent: 3.08}
  maturity: {type: logistic, l50: 420, l95: 500}
  recruitment: {type: beverton_holt, steepness: 0.75, unfished_recruits: 5e5, sigma: 0.7, autocorrelation: 0.3}
  fleets:
    anglers:
      selectivity: {type: logistic, l50: 380, l95: 460}
  initial: {depletion: 0.4}    # about 40% of unfished SSB

scenarios:                                  # what life history cannot tell
  as_thought: {}
  depleted: {stock.initial.depletion: 0.25}
  less_resilient: {stock.recruitment.steepness: 0.6}
reference_set: {as_thought: 2, depleted: 1, less_resilient: 1}
metrics: {period: {from: 11}}

procedures:
  spr_40:
    assessment: &rough {type: shortcut, sigma: 0.3, autocorrelation: 0.5}
    rule: {type: constant_spr, spr: 0.4}
  spr_50:
    assessment: *rough
    rule: {type: constant_spr, spr: 0.5}
  spr_60:
    assessment: *rough
    rule: {type: constant_spr, spr: 0.6}

objectives:
  safe: risk3 <= 0.1
  broad: effective_spawning_ages_to_unfished >= 0.65
  catch: maximise mean_yield
