# Lake trout, northern Lake Michigan (MM-123), 1990s: stocked, with a refuge
# Source: Bence and Ebener (2002). "Summary" is the unit's Summary Status table, "text" its chapter.
#
# Built from published summaries: this is not the model of any agency. Each number is marked
# published (with its table), derived (from published numbers) or assumed.
format: 2
units: {weight: lb, length: in}
ages: {first: 1, last: 15}     # published: recruits at 1 (Summary); assumed: the plus group
natural_mortality: 0.233       # published (Summary)
growth:
  type: von_bertalanffy
  l_inf: 33                    # assumed
  k: 0.215                     # derived, with t0: 16.4 in at age 3 and 24.3 in at age 6 (Summary)
  t0: -0.19                    # derived, likewise
  weight_coefficient: 2.2e-4   # assumed: the report prints no weights; 4.9 lb at 24 in
  weight_exponent: 3.15        # assumed
# published: first spawning at 3, half mature at 6 (Summary); assumed: the slope
maturity: {type: logistic, by: age, midpoint: 6, slope: 1.5, youngest: 3}
spawning: {time: 0.8, female_fraction: 0.5}     # assumed: October; half are females
stocking:                      # published: almost all recruits are stocked (text)
  yearlings: 770000            # published (text)
  survival: 0.595              # derived: leaves 458,000 recruits (Summary)
  sigma: 0.3                   # assumed
refuge:
  share: 0.35                  # derived: gives about the Summary's spawners and yield per recruit
lamprey:
  type: constant
  # published: the mean over ages 6-11, 0.158 (Summary); assumed: its rise with length
  mortality: [0, 0.002, 0.017, 0.072, 0.127, 0.15, 0.157, 0.159, 0.16, 0.161, 0.161, 0.161, 0.161,
    0.161, 0.161]
fleets:
  # derived: shares from F of 0.267 and 0.018, midpoints from full selection at age 6 (Summary);
  # assumed: the slopes
  commercial: {share: 0.937, selectivity: {type: logistic, by: age, midpoint: 4.5, slope: 2}}
  sport: {share: 0.063, selectivity: {type: logistic, by: age, midpoint: 4.5, slope: 2}}
initial: {f: 0.288}            # derived: a mean F of 0.285 over ages 6-11 (Summary)
