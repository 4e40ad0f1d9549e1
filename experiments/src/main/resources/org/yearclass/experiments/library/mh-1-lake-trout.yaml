# Lake trout, northern Lake Huron (MH-1), 1990s: stocked, under heavy sea-lamprey attack
# Source: Bence and Ebener (2002). "Summary" is the unit's Summary Status table, "text" its chapter.
#
# Built from published summaries: this is not the model of any agency. Each number is marked
# published (with its table), derived (from published numbers) or assumed.
format: 2
units: {weight: lb, length: in}
ages: {first: 1, last: 15}     # published: recruits at 1 (Summary); assumed: the plus group
# published: 0.225 (Summary); assumed: 0.5 at age 1, for the report lets M be higher in young
# stocked fish, and this brings biomass and spawners per recruit near the Summary's
natural_mortality: [0.5, 0.225, 0.225, 0.225, 0.225, 0.225, 0.225, 0.225, 0.225, 0.225, 0.225,
  0.225, 0.225, 0.225, 0.225]
growth:
  type: von_bertalanffy
  l_inf: 32                    # assumed
  k: 0.158                     # derived, with t0: 16.4 in at age 4 and 23.7 in at age 8 (Summary)
  t0: -0.55                    # derived, likewise
  weight_coefficient: 2.2e-4   # assumed: the report prints no weights; 4.9 lb at 24 in
  weight_exponent: 3.15        # assumed
# published: first spawning at 4, half mature at 8 (Summary); assumed: the slope
maturity: {type: logistic, by: age, midpoint: 8, slope: 1, youngest: 4}
spawning: {time: 0.8, female_fraction: 0.5}     # assumed: October; half are females
stocking:                      # published: there are few or no wild recruits (text)
  yearlings: 544000            # published (Summary): those planted here and those that move in
  sigma: 0.3                   # assumed
lamprey:
  type: constant
  # published: the mean over ages 6-11, 0.200 (Summary); assumed: its rise with length
  mortality: [0, 0.001, 0.006, 0.025, 0.073, 0.137, 0.184, 0.208, 0.219, 0.225, 0.227, 0.23, 0.23,
    0.23, 0.23]
fleets:
  # derived: shares from F of 0.227 and 0.008, midpoints from full selection at ages 5 and 6
  # (Summary); assumed: the slopes
  commercial: {share: 0.973, selectivity: {type: logistic, by: age, midpoint: 3.5, slope: 2}}
  sport: {share: 0.027, selectivity: {type: logistic, by: age, midpoint: 4.5, slope: 2}}
initial: {f: 0.235}            # derived: the sum of the two F (Summary)
