# Lake whitefish, St. Ignace, Lake Huron (WFH-01), 1990s: two gears and sea lamprey
# Source: Bence and Ebener (2002). "Summary" is the unit's Summary Status table, "text" its chapter.
#
# Built from published summaries: this is not the model of any agency. Each number is marked
# published (with its table), derived (from published numbers) or assumed.
format: 2
units: {weight: lb, length: in}
ages: {first: 3, last: 12}     # published: recruits at 3 (Summary); assumed: the plus group
natural_mortality: 0.27        # published (Summary)
growth:
  type: von_bertalanffy
  l_inf: 23                    # assumed
  k: 0.235                     # derived, with t0: 15 in at age 3 and 18 in at age 5 (Summary)
  t0: -1.49                    # derived, likewise
  weight_coefficient: 1.75e-4  # derived: gives the text's mean landed weight, 2.0-2.6 lb
  weight_exponent: 3.2         # assumed
maturity:
  type: at_age
  # published: 0.29 at age 4 (text) and 0.5 at age 5 (Summary); the rest assumed
  values: [0.05, 0.29, 0.5, 0.8, 0.95, 1, 1, 1, 1, 1]
spawning: {time: 0.83, female_fraction: 0.5}    # assumed: November; half are females
recruitment:
  type: beverton_holt          # assumed: the report's Ricker curve is not printed
  steepness: 0.75              # assumed
  unfished_recruits: 1.035e6   # derived: gives 805,000 recruits (Summary) at the published F
  sigma: 0.5                   # assumed
  autocorrelation: 0.4         # assumed: the text describes five-year runs of good and poor years
  lag: 4                       # derived: eggs laid in November hatch in the next year
lamprey:
  type: constant
  # published: the mean over ages 4 and older, 0.06 (Summary); assumed: its rise with age
  mortality: [0, 0.02, 0.04, 0.06, 0.07, 0.07, 0.07, 0.07, 0.07, 0.07]
fleets:
  gill_net:
    share: 0.735               # derived: F of 0.25 against the trap nets' 0.09 (Summary)
    # published: full selection at age 8 (Summary); assumed: the younger ages
    selectivity: {type: at_age, values: [0.02, 0.15, 0.45, 0.75, 0.93, 1, 1, 1, 1, 1]}
  trap_net:
    share: 0.265               # derived, likewise
    # published: full selection at age 8 (Summary); assumed: the younger ages
    selectivity: {type: at_age, values: [0.02, 0.15, 0.45, 0.75, 0.93, 1, 1, 1, 1, 1]}
initial: {f: 0.42}             # derived: a mean F of 0.34 over ages 4 and older (Summary)
