# yaml-language-server: $schema=../../../docs/assessment.schema.json
# Lake whitefish in Lake Michigan unit WFM-03, set up as the unit's 2018 assessment in AD Model Builder.
# The data are from Emily Liljestrand's LakeWhitefishSSM repository. They are not part of Yearclass:
# this file reads them from the folder of reference data beside the project.
format: 2
name: Lake whitefish, WFM-03
ages: {first: 4, last: 15}
spawning: {time: 0.838, female_fraction: 0.4845, eggs_per_weight: 19937}
natural_mortality: 0.2
mid_year_weight: ../../../../shared/data/whitefish-wfm03/input/weight_at_age_kg.csv
length: ../../../../shared/data/whitefish-wfm03/input/length_at_age_mm.csv
maturity: ../../../../shared/data/whitefish-wfm03/input/maturity_at_age.csv
fleets:
  trap:
    landings: {table: ../../../../shared/data/whitefish-wfm03/input/trap_by_year.csv, column: harvest_kg}
    mean_weight: {table: ../../../../shared/data/whitefish-wfm03/input/trap_by_year.csv, column: mean_weight_kg}
    effort: {table: ../../../../shared/data/whitefish-wfm03/input/trap_by_year.csv, column: effort}
    weight: {table: ../../../../shared/data/whitefish-wfm03/input/harvest_weight_at_age_kg.csv, column: trap_kg}
    ages:
      composition: ../../../../shared/data/whitefish-wfm03/input/trap_age_proportions.csv
      sample_size: {table: ../../../../shared/data/whitefish-wfm03/input/trap_by_year.csv, column: effective_n}
      rescale: false
  gill:
    landings: {table: ../../../../shared/data/whitefish-wfm03/input/gill_by_year.csv, column: harvest_kg}
    mean_weight: {table: ../../../../shared/data/whitefish-wfm03/input/gill_by_year.csv, column: mean_weight_kg}
    effort: {table: ../../../../shared/data/whitefish-wfm03/input/gill_by_year.csv, column: effort}
    effort_multiplier: {table: ../../../../shared/data/whitefish-wfm03/input/gill_by_year.csv, column: effort_multiplier}
    weight: {table: ../../../../shared/data/whitefish-wfm03/input/harvest_weight_at_age_kg.csv, column: gill_kg}
    ages:
      composition: ../../../../shared/data/whitefish-wfm03/input/gill_age_proportions.csv
      sample_size: {table: ../../../../shared/data/whitefish-wfm03/input/gill_by_year.csv, column: effective_n}
      rescale: false
model:
  sigma_scale: {value: 0.05, phase: 2}      # every sigma below is a ratio to this estimated SD
  mortality:
    multiplier: {prior: {median: 1, sigma: 0.1}}
  recruitment:
    curve: {type: ricker, alpha: {}, beta: {}}      # {} is estimated without a prior
    sigma: 15
    lag: 5
  initial: {last_age: 9, weight: 0}
  fleets:
    trap:
      selectivity:
        type: logistic
        by: length
        midpoint: {}
        slope: {}
        reference: 532
        drift: [{parameter: midpoint, process: random_walk, sigma: 1}]
      catchability: {process: random_walk, sigma: 4}
      landings: {sigma: 1.5, proportion_offset: 0.0001}
      reported_fraction: {table: ../../../../shared/data/whitefish-wfm03/input/trap_by_year.csv, column: reporting_fraction}
    gill:
      selectivity: {type: lognormal, by: length, mode: {}, sigma: {}}
      catchability: {process: random_walk, sigma: 4}
      landings: {sigma: 1.5, proportion_offset: 0.0001}
      reported_fraction: {table: ../../../../shared/data/whitefish-wfm03/input/gill_by_year.csv, column: reporting_fraction}
rule: {type: mortality_cap, annual_mortality: 0.65, minimum_spr: 0.2}
