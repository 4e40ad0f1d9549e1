# Lake whitefish, Leland, Lake Michigan, 1980-84: moderately fished
# Source: Smale (1988).
#
# Built from published summaries: this is not the model of any agency. Each number is marked
# published (with its table), derived (from published numbers) or assumed.
format: 2
units: {weight: kg, length: mm}
ages: {first: 3, last: 10}                # published: the ages of the catch (Table 9)
# published: 0.5 for young fish (Table 27), 0.38 for tagged adults (Table 8)
natural_mortality: [0.5, 0.5, 0.38, 0.38, 0.38, 0.38, 0.38, 0.38]
growth:
  type: fixed
  length: [370, 450, 503, 542, 575, 594, 616, 622]                    # published (Table 14)
  length_cv: 0.06                                                     # derived (Table 14)
  weight: [0.481, 0.943, 1.353, 1.725, 2.089, 2.322, 2.612, 2.696]    # published (Table 22)
  # derived: midway to the next age's weight, and at least that of a legal fish (432 mm, 0.83 kg)
  catch_weight: [0.83, 1.15, 1.54, 1.91, 2.21, 2.47, 2.65, 2.7]
  # published: mature females in the fall (Table 27); assumed at ages 3 and 10
  spawning_weight: [0.94, 1.35, 1.7, 2.2, 2.6, 2.9, 3.2, 3.3]
maturity: {type: at_age, values: [0, 0.47, 0.94, 1, 1, 1, 1, 1]}      # published (Table 27)
spawning:
  # published: Table 27 counts each age's eggs before that age's deaths. The fish really spawn in
  # November, so this flatters the stock under hard fishing; 0.83 is the cautious choice.
  time: 0
  female_fraction: 0.5   # assumed
  fecundity: {per_weight: 36000, intercept: -29300}       # published (section "Fecundity")
recruitment:
  type: beverton_holt
  steepness: 0.85            # assumed: as on the North Shore
  unfished_recruits: 2.84e5  # derived: gives the mean legal biomass of Table 7 at the published F
  sigma: 0.67                # assumed: as on the North Shore
  lag: 4                     # derived: eggs laid in November hatch in the next year
fleets:
  commercial:
    share: 1
    # derived as for Table 27: the share of each age above 432 mm, averaged over the year
    selectivity: {type: at_age, values: [0.38, 0.87, 1, 1, 1, 1, 1, 1]}
initial: {f: 0.42}           # published (Table 8)
