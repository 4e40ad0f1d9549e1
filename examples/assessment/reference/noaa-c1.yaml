# yaml-language-server: $schema=../../../docs/assessment.schema.json
# Case C1 of NOAA's comparison of age-structured models (Li et al. 2021): simulated data with a known
# truth, read from the folder of reference data beside the project. The SDs and sample sizes are those
# that the comparison hands to an assessment.
format: 2
name: NOAA model comparison, case C1
units: {weight: t}
ages: {first: 1, last: 12}
spawning: {female_fraction: 0.5}
natural_mortality: 0.2
weight: {table: ../../../../shared/data/noaa-model-comparison/FIMS_C1/by_age.csv, column: weight_mt}
maturity: {table: ../../../../shared/data/noaa-model-comparison/FIMS_C1/by_age.csv, column: maturity}
fleets:
  fleet:
    landings: {table: ../../../../shared/data/noaa-model-comparison/FIMS_C1/observed_by_year.csv, column: landings_mt}
    sigma: 0.01
    ages: {composition: ../../../../shared/data/noaa-model-comparison/FIMS_C1/observed_fleet_age_proportions.csv, sample_size: 200}
surveys:
  survey:
    index: {table: ../../../../shared/data/noaa-model-comparison/FIMS_C1/observed_by_year.csv, column: survey_index}
    time: 0
    sigma: 0.198
    ages: {composition: ../../../../shared/data/noaa-model-comparison/FIMS_C1/observed_survey_age_proportions.csv, sample_size: 200}
model:
  recruitment:
    curve: {type: beverton_holt, steepness: {value: 0.75, phase: 0}}
    tune_sigma: true
  fleets:
    fleet: {selectivity: {type: logistic}}
  surveys:
    survey: {selectivity: {type: logistic}}
