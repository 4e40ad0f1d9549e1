# yaml-language-server: $schema=../../../docs/assessment.schema.json
# A lake whitefish stock with sea-lamprey mortality: the observed data of the example "aa_02" in Adam
# Cottrill's ADMButils, read from the folder of reference data beside the project.
# M, the catch SD and the recruitment SD are those of his run. Its sample sizes, effort SD and
# selectivity forms are not recorded, so the ones here are guesses.
format: 2
name: Lake whitefish, aa_02
ages: {first: 3, last: 10}
spawning: {time: 0.833}
natural_mortality: 0.3706781
lamprey_mortality: ../../../../shared/data/whitefish-aa02-lamprey/MLamp.csv
mid_year_weight: ../../../../shared/data/whitefish-aa02-lamprey/watage.csv
maturity: ../../../../shared/data/whitefish-aa02-lamprey/matage.csv
fleets:
  gill:
    numbers: {table: ../../../../shared/data/whitefish-aa02-lamprey/by_year.csv, column: obsGLcatN}
    sigma: 0.05
    effort: {table: ../../../../shared/data/whitefish-aa02-lamprey/by_year.csv, column: GLeff}
    ages: {composition: ../../../../shared/data/whitefish-aa02-lamprey/obsGLpa.csv, sample_size: 100}
  trap:
    numbers: {table: ../../../../shared/data/whitefish-aa02-lamprey/by_year.csv, column: obsTPcatN}
    sigma: 0.05
    effort: {table: ../../../../shared/data/whitefish-aa02-lamprey/by_year.csv, column: TPeff}      # the round numbers, which are the reported ones
    ages: {composition: ../../../../shared/data/whitefish-aa02-lamprey/obsTPpa.csv, sample_size: 100}
model:
  recruitment: {sigma: 0.849}
  fleets:
    gill:
      selectivity: {type: logistic, drift: [{parameter: midpoint, process: random_walk}]}
    trap:
      selectivity: {type: logistic, drift: [{parameter: midpoint, process: random_walk}]}
rule: {type: mortality_cap, annual_mortality: 0.65, minimum_spr: 0.2}
