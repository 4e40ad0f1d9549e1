# yaml-language-server: $schema=../docs/experiment.schema.json
#
# Can the stocked lake trout of northern Lake Huron rebuild a spawning stock? Lamprey control (the
# three scenarios of Bence and Ebener 2002) is crossed with the level of stocking, under the fishing
# of 1998-2000 and under the treaty's rule.
format: 2
name: Lake trout recovery in northern Lake Huron
seed: 2026
first_year: 2001
years: 40
replicates: 200
stock:
  base: library:mh-1-lake-trout
  lamprey_control: {phase_in_years: 3}
procedures:
  status_quo:
    assessment: {type: shortcut, sigma: 0.2, autocorrelation: 0.5}
    rule: {type: constant_f, f: 0.235}
  treaty:
    assessment: {type: shortcut, sigma: 0.2, autocorrelation: 0.5}
    # The spawners per recruit that 45% annual mortality from age 6 on would leave. The report
    # does not print that age; 6 gives about its target of 0.295 lb.
    rule: {type: ssbr_target, annual_mortality: 0.45, from_age: 6}
sweep:
  stock.lamprey_control.multiplier: [1, 0.75, 0.47]
  stock.stocking.multiplier: [0.5, 1, 2]
metrics:
  mortality_target: 0.45
  ssb_limit: 1.0e5     # lb; both thresholds are assumed, for the report sets none
  rebuilt_ssb: 2.5e5
  periods:
    late: {from: 2031}
