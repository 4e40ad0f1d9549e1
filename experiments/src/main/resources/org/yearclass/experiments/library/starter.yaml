# yaml-language-server: $schema=@SCHEMA@
#
# A starter experiment. `yearclass check FILE` validates it, and `yearclass run FILE -o results`
# runs it; then open results/report.html. Weights and yields are in @UNIT@.
format: 2
name: Harvest rules for @STOCK@
seed: 1             # the same seed gives the same results
years: 30
replicates: 100     # four times as many halve the Monte Carlo errors

# The true world. `yearclass stocks @STOCK@` prints its values and their sources.
stock:
  # Before the first year it is fished for decades at the library's F, with good and bad year
  # classes. The last 20 of those years are the data that an assessment starts with.
  base: library:@STOCK@@HISTORY@
  # A key given here replaces the library's:
  # natural_mortality: 0.3

# Each procedure is an assessment, which sees the data, and a rule, which sets the limit.
procedures:
  quota:            # no assessment: four fifths of MSY every year
    rule: {type: constant_catch, catch: @QUOTA@}
  noisy:            # the truth with errors; quick
    assessment: {type: shortcut, sigma: 0.2, autocorrelation: 0.5}
    rule: {type: constant_f, f: @F@}   # the lower of Fmsy and F0.1
  assessed:         # a catch-at-age model, refitted to sampled catches
    assessment: {type: catch_at_age, interval: 1}
    rule: {type: constant_f, f: @F@}

metrics:
  # ssb_limit: 1.0e5   # the SSB that risk is measured against; by default 20% of unfished
  period: {from: 6}    # the risk of the first years comes from the burn-in, and no rule can change it
  periods:
    late: {from: 21}   # adds a column <metric>_late for years 21 to 30

# Any value can be varied by its path:
# sweep:
#   procedures.noisy.rule.f: {from: 0.05, to: 0.3, step: 0.05}
