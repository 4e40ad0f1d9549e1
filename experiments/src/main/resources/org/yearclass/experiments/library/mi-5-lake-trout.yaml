# Lake trout, Marquette-Big Bay, Lake Superior (MI-5), 1990s: wild and lightly fished
# Source: Bence and Ebener (2002). "Summary" is the unit's Summary Status table, "text" its chapter.
#
# Built from published summaries: this is not the model of any agency. Each number is marked
# published (with its table), derived (from published numbers) or assumed.
format: 2
units: {weight: lb, length: in}
ages: {first: 3, last: 15}     # published: recruits at 3 (text); assumed: the plus group
natural_mortality: 0.184       # published (Summary)
growth:
  type: von_bertalanffy
  l_inf: 32                    # assumed
  k: 0.124                     # derived, with t0: 20.1 in at age 6 and 23.8 in at age 9 (Summary)
  t0: -1.97                    # derived, likewise
  weight_coefficient: 2.2e-4   # assumed: the report prints no weights; 4.9 lb at 24 in
  weight_exponent: 3.15        # assumed
# published: first spawning at 6, half mature at 9 (Summary, text); assumed: the slope
maturity: {type: logistic, by: age, midpoint: 9, slope: 1, youngest: 6}
spawning: {time: 0.8, female_fraction: 0.5}     # assumed: October; half are females
recruitment:
  type: beverton_holt          # assumed: the report's Ricker curve is not printed
  steepness: 0.7               # assumed
  unfished_recruits: 3.505e5   # derived: gives 244,000 recruits (Summary) at the published F
  sigma: 0.4                   # assumed
  lag: 4                       # derived: eggs laid in October hatch in the next year
lamprey:
  type: constant
  # published: the mean over ages 6-11, 0.083 (Summary); assumed: its rise with length
  mortality: [0.004, 0.013, 0.03, 0.053, 0.072, 0.085, 0.093, 0.097, 0.099, 0.1, 0.1, 0.1, 0.1]
fleets:
  # derived: shares from F of 0.027 and 0.030, midpoints from full selection at ages 7 and 8
  # (Summary); assumed: the slopes
  commercial: {share: 0.5, selectivity: {type: logistic, by: age, midpoint: 5.5, slope: 2}}
  sport: {share: 0.5, selectivity: {type: logistic, by: age, midpoint: 6.5, slope: 2}}
initial: {f: 0.065}            # derived: a mean F of 0.057 over ages 6-11 (Summary)
