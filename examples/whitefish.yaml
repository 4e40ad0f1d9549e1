# yaml-language-server: $schema=../docs/experiment.schema.json
#
# The treaty's 65% cap on annual mortality, against tighter caps and a constant quota, on the North
# Shore whitefish of Lake Michigan. Each cap sees only samples of the catch, through a catch-at-age
# model that is refitted every year. `./yearclass stocks north-shore-whitefish` prints the stock.
format: 2
name: North Shore whitefish under mortality caps
seed: 2026
years: 30
replicates: 100
stock:
  base: library:north-shore-whitefish
  # Smale's life tables use 0.5. The library has 0.62 for adults, from his tag returns; that alone
  # kills 46% a year, so a 45% cap would simply close the fishery.
  natural_mortality: 0.5
  # The library counts eggs at the start of the year, as he did. Here fish must live to November.
  spawning: {time: 0.83}
  # Decades of the published fishing, with good and bad year classes, come before the first.
procedures:
  cap_65:
    assessment: {type: catch_at_age}
    rule: {type: mortality_cap, annual_mortality: 0.65, minimum_spr: 0.2}
  cap_55:
    assessment: {type: catch_at_age}
    rule: {type: mortality_cap, annual_mortality: 0.55, minimum_spr: 0.2}
  cap_45:
    assessment: {type: catch_at_age}
    rule: {type: mortality_cap, annual_mortality: 0.45, minimum_spr: 0.2}
  quota:
    rule: {type: constant_catch, catch: 1.0e6}   # kg a year
