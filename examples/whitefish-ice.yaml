# yaml-language-server: $schema=../docs/experiment.schema.json
#
# North Shore whitefish as the ice shrinks. In Smale's (1988) model, ice shelters the eggs and a warm
# spring feeds the larvae. Winters and springs are drawn in three-year blocks from his Table 29, and
# the ice then declines by a fixed share a year. Does a rule that follows the stock cope better than
# a fixed quota?
format: 2
name: Whitefish under shrinking ice cover
seed: 2026
years: 50
replicates: 500
stock:
  base: library:north-shore-whitefish
  recruitment:
    type: ice_and_spring
    # Smale's stock is the legal biomass and his recruits are an index. These two factors make his
    # model give the library's recruits from the library's eggs.
    biomass_per_output: 3.03e-5
    recruits_per_index: 6.16
    sigma: 0.504   # what the weather leaves unexplained
    lag: 4
procedures:
  cap_65:
    assessment: {type: shortcut, sigma: 0.2, autocorrelation: 0.5}
    rule: {type: mortality_cap, annual_mortality: 0.65, minimum_spr: 0.2}
  quota:
    rule: {type: constant_catch, catch: 8.0e5}   # kg a year
sweep:
  stock.recruitment.ice_trend: [0, -0.01, -0.02, -0.04]
metrics:
  periods:
    late: {from: 41}
