# A made-up stock that leaves out all that format 1 allowed it to.
format: 1
ages: {first: 1, last: 6}
natural_mortality: 0.3
growth: {type: fixed, weight: [0.2, 0.5, 0.8, 1.1, 1.3, 1.5]}
maturity: {type: at_age, values: [0, 0.3, 0.8, 1, 1, 1]}
recruitment: {type: beverton_holt, steepness: 0.7, unfished_recruits: 1.0e5}
fleets:
  net: {selectivity: {type: at_age, values: [0.1, 0.5, 1, 1, 1, 1]}}
