# yaml-language-server: $schema=../docs/experiment.schema.json
#
# Smale's (1988) buffering experiment: under the same good and bad years, does a broad age structure
# steady the production of eggs? The report's Stability section answers for each of his three whitefish
# stocks, at its published F and without fishing. Compare
# `effective_spawning_ages`, `noise_gain` and `return_time` among them. Recruits vary about a fixed mean,
# so all three stocks get the very same year classes and only their age structure differs.
format: 2
name: Buffering by age structure
seed: 1988
years: 120
replicates: 500
stock: library:north-shore-whitefish
procedures:
  as_published:
    assessment: {type: perfect}
    rule: {type: constant_f, f: 0.87}
  unfished:
    assessment: {type: perfect}
    rule: {type: constant_f, f: 0}
scenarios:
  north_shore:
    stock.recruitment: &noise {type: mean, recruits: 1.0e6}
  leland:
    stock: library:leland-whitefish
    stock.recruitment: *noise
    procedures.as_published.rule.f: 0.42
  east_traverse:
    stock: library:east-traverse-whitefish
    stock.recruitment: *noise
    procedures.as_published.rule.f: 0
sweep:
  stock.recruitment.sigma: [0.3, 0.67, 1.2]   # 0.67 is the North Shore's
metrics:
  period: {from: 21}   # Smale's 100 years, once each stock has settled under its procedure
