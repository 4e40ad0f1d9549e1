# Lake whitefish, East Arm of Grand Traverse Bay, 1983-85: unfished and slow-growing
# Source: Smale (1988). He gives no abundance, so the size of this stock is arbitrary.
#
# Built from published summaries: this is not the model of any agency. Each number is marked
# published (with its table), derived (from published numbers) or assumed.
format: 2
units: {weight: kg, length: mm}
ages: {first: 3, last: 13}                # published: 13 is the last age of Table 27
natural_mortality: 0.5                    # published: the baseline of Table 27
growth:
  type: fixed
  # published to age 10 (Table 14), assumed after
  length: [239, 294, 348, 400, 450, 480, 514, 545, 565, 580, 590]
  length_cv: 0.06                         # derived: SD over mean (Table 14)
  # published: Table 22 to age 10, then Table 27
  weight: [0.095, 0.189, 0.336, 0.528, 0.803, 1.01, 1.29, 1.589, 1.6, 1.7, 1.8]
  # published: mature females in the fall (Table 27); assumed at ages 3 and 4, which do not spawn
  spawning_weight: [0.19, 0.34, 0.78, 0.84, 0.95, 1.07, 1.23, 1.45, 1.6, 1.7, 1.8]
maturity:
  type: at_age
  values: [0, 0, 0.05, 0.45, 0.65, 0.8, 0.9, 1, 1, 1, 1]  # published (Table 27)
spawning:
  # published: Table 27 counts each age's eggs before that age's deaths. The fish really spawn in
  # November, so this flatters the stock under hard fishing; 0.83 is the cautious choice.
  time: 0
  female_fraction: 0.5   # assumed
  fecundity: {per_weight: 33000, intercept: -13600}   # published: the North Shore's (Table 27)
recruitment:
  type: beverton_holt
  steepness: 0.85            # assumed: as on the North Shore
  unfished_recruits: 1.0e6   # assumed
  sigma: 0.67                # assumed: as on the North Shore
  lag: 4                     # derived: eggs laid in November hatch in the next year
fleets:
  commercial:                # assumed: a fishery like the North Shore's
    share: 1
    # derived: the share of each age above 432 mm, averaged over the year
    selectivity: {type: at_age, values: [0, 0, 0.05, 0.42, 0.85, 0.97, 1, 1, 1, 1, 1]}
initial: {f: 0}              # published: closed to commercial fishing
