# yaml-language-server: $schema=../../docs/experiment.schema.json
# From catch data to a decision, on the SIMULATED whitefish data of ../assessment.
#
#   ./yearclass tune examples/study/study.yaml --target 'risk3<=0.05' --tolerance 0.01 -o tuned
#   ./yearclass run tuned/experiment.yaml -o decision
format: 2
name: Choosing a harvest rule for lake whitefish
years: 20                                   # from the year after the data
replicates: 200
metrics: {period: {from: 2034}}             # in the first years, risk depends more on the start than on the rule

stock:
  fit: {data: ../assessment/assessment.yaml}

scenarios:
  # Six operating models, each fitted to the data: three natural mortalities by two recruitment curves.
  base: {}
  low_m: {stock.fit.natural_mortality: 0.2}
  high_m: {stock.fit.natural_mortality: 0.3}
  flat: &flat
    stock.fit.model.recruitment.curve: {type: beverton_holt, steepness: {value: 0.7, phase: 0}}
  flat_low_m: {<<: *flat, stock.fit.natural_mortality: 0.2}
  flat_high_m: {<<: *flat, stock.fit.natural_mortality: 0.3}
  # Three robustness tests, which change the future of the base model.
  more_lamprey: {stock.lamprey_control.multiplier: 2}
  poor_recruits: {stock.year_classes.regimes: [{from_year: 2026, multiplier: 0.6}]}
  unreported: {stock.implementation.unreported: 0.25}

reference_set: {base: 2, low_m: 1, high_m: 1, flat: 2, flat_low_m: 1, flat_high_m: 1}

procedures:
  cap:
    assessment: &refit {type: catch_at_age, interval: 3}   # the model of the fit above, whichever is true
    rule: {type: mortality_cap, annual_mortality: 0.55}
  smooth_ramp:
    assessment: *refit
    rule: {type: hockey_stick, f: 0.4, trigger: 4e5}
    constraints: [{type: change_limit, increase: 0.15, decrease: 0.25}]
  survey_rule:
    rule: {type: index_level, survey: autumn, multiplier: 1}
  quota:
    rule: {type: constant_catch, catch: 3e5}
  status_quo:                               # not tuned: the limit stays at the last landings
    rule: {type: last_limit}

objectives:
  safe: risk3 <= 0.05                       # in no year a chance above 5% of SSB under 20% of unfished
  steady: aav <= 0.15
  catch: maximise mean_yield

tune:
  procedures.cap.rule.annual_mortality: {from: 0.3, to: 0.7}
  procedures.smooth_ramp.rule.f: {from: 0.05, to: 0.85}
  procedures.survey_rule.rule.multiplier: {from: 0.2, to: 1.8}
  procedures.quota.rule.catch: {from: 5e4, to: 4.5e5}
