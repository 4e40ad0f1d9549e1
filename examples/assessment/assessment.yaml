# yaml-language-server: $schema=../../docs/assessment.schema.json
# A two-fleet assessment of SIMULATED data: Yearclass made every table from simulated/stock.yaml.
# simulated/truth.csv holds what the estimates should come near.
#
#   ./yearclass assess examples/assessment/assessment.yaml -o fit
format: 2
name: Simulated lake whitefish
units: {weight: kg}
ages: {first: 3, last: 10}
spawning: {time: 0.83, female_fraction: 0.5}
natural_mortality: 0.25
lamprey_mortality: simulated/lamprey.csv
weight: {table: simulated/biology.csv, column: weight_kg}
maturity: {table: simulated/biology.csv, column: maturity}
fleets:
  trap_net:
    landings: {table: simulated/by_year.csv, column: trap_net_kg}
    sigma: 0.05
    effort: {table: simulated/by_year.csv, column: trap_net_lifts}
    ages: {composition: simulated/trap_net_ages.csv, sample_size: 120}
  gill_net:
    landings: {table: simulated/by_year.csv, column: gill_net_kg}
    sigma: 0.05
    effort: {table: simulated/by_year.csv, column: gill_net_km}
    ages: {composition: simulated/gill_net_ages.csv, sample_size: 60}
surveys:
  autumn:                                   # not run in 2009 or 2020
    index: {table: simulated/by_year.csv, column: autumn_index}
    time: 0.75
    sigma: 0.25
    ages: {composition: simulated/autumn_ages.csv, sample_size: 80}
model:                                      # every key here is optional
  recruitment: {curve: ricker, sigma: 0.5}
  fleets:
    trap_net:
      selectivity: logistic
      catchability: {process: white_noise, sigma: 0.15}
    gill_net:
      selectivity: logistic
      catchability: {process: white_noise, sigma: 0.15}
  surveys:
    autumn: {selectivity: logistic}
mean_ages: {first: 5, last: 9}
rule: {type: mortality_cap, annual_mortality: 0.55, minimum_spr: 0.2}
