# Lake sturgeon, Black Lake, Michigan, 1970s: long-lived, with a small spear fishery
# Source: Michigan's lake sturgeon report (1980). Its numbers stand in the text, not in tables.
#
# Built from published summaries: this is not the model of any agency. Each number is marked
# published (with its table), derived (from published numbers) or assumed.
format: 2
units: {weight: lb, length: in}
ages: {first: 1, last: 65}     # published ("Yield per Recruitment"); here 65 is a plus group
# published ("Incorporation into the yield equation"): 0.098 to age 19, then 0.076
natural_mortality: [
  0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098,
  0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076,
  0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076,
  0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076,
  0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076, 0.076]
growth:
  type: von_bertalanffy
  l_inf: 69.6411               # published ("Age-length relationship")
  k: 0.0558                    # published, likewise
  t0: -0.8815                  # published, likewise
  weight_coefficient: 1.37086e-4   # published: exp(-8.8949) ("Length-weight relationship")
  weight_exponent: 3.1393      # published, likewise
  length_cv: 0.08              # assumed
# derived: females mature at 24-26 years ("Management recommendations")
maturity: {type: logistic, by: age, midpoint: 24.5, slope: 2}
spawning:
  time: 0.4                    # assumed: May
  female_fraction: 0.5         # assumed
  interval: 5                  # derived: the report has females spawn every 4 to 6 years
recruitment:
  type: beverton_holt          # assumed: the report calls the relationship unknown
  steepness: 0.5               # assumed
  unfished_recruits: 1430      # derived: gives 1,599 legal fish (Table 5) at the published F
  sigma: 0.45                  # derived, loosely: the SD about the catch curve ("Mortality")
fleets:
  spear:
    share: 1
    # assumed: any fish of about 36 in or more could be speared, and none is speared to be released
    selectivity: {type: logistic, by: length, midpoint: 36, slope: 0.5}
    minimum_length: 50         # published ("Yield per Recruitment"), reached at about age 22
initial: {f: 0.026}            # published ("Mortality")
