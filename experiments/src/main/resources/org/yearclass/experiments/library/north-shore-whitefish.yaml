# Lake whitefish, North Shore of Lake Michigan (WFM-03), 1980-84: heavily fished
# Source: Smale (1988).
#
# Built from published summaries: this is not the model of any agency. Each number is marked
# published (with its table), derived (from published numbers) or assumed.
format: 2
units: {weight: kg, length: mm}
ages: {first: 3, last: 8}                 # published: the ages of the catch (Table 9)
# published: 0.5 for young fish (Table 27), 0.62 for tagged adults (Table 8)
natural_mortality: [0.5, 0.5, 0.62, 0.62, 0.62, 0.62]
growth:
  type: fixed
  length: [344, 413, 460, 498, 529, 553]                  # published (Table 14)
  length_cv: 0.06                                         # derived: SD over mean (Table 14)
  weight: [0.323, 0.637, 0.889, 1.136, 1.370, 1.607]      # published (Table 22)
  # derived: midway to the next age's weight, and at least that of a legal fish (432 mm, 0.73 kg)
  catch_weight: [0.73, 0.76, 1.01, 1.25, 1.49, 1.61]
  # published: mature females in the fall (Table 27); assumed at age 8
  spawning_weight: [0.78, 0.92, 1.15, 1.375, 1.55, 1.7]
maturity: {type: at_age, values: [0.38, 0.96, 0.98, 1, 1, 1]}   # published (Table 27)
spawning:
  # published: Table 27 counts each age's eggs before that age's deaths. The fish really spawn in
  # November, so this flatters the stock under hard fishing; 0.83 is the cautious choice.
  time: 0
  female_fraction: 0.5   # assumed
  fecundity: {per_weight: 33000, intercept: -13600}       # published (section "Fecundity")
recruitment:
  type: beverton_holt
  steepness: 0.85            # derived, loosely: a fit to the 20 year classes of Table 29
  unfished_recruits: 3.95e6  # derived: gives the mean legal biomass of Table 7 at the published F
  sigma: 0.67                # derived: the residuals of that fit
  lag: 4                     # derived: eggs laid in November hatch in the next year
fleets:
  commercial:
    share: 1
    # derived as for Table 27: the share of each age above 432 mm, averaged over the year
    selectivity: {type: at_age, values: [0.11, 0.53, 0.92, 0.99, 1, 1]}
initial: {f: 0.87}           # published (Table 8)
