# yaml-language-server: $schema=../docs/experiment.schema.json
# What a size limit does to each sex of lake sturgeon in Black Lake, Michigan.
# Values are marked published (in Michigan's lake sturgeon report of 1980), derived or assumed.
#
#   ./yearclass run examples/sturgeon-by-sex.yaml -o sturgeon-by-sex
format: 2
name: Sturgeon size limits by sex
seed: 1980
years: 150
replicates: 100
stock:
  base: library:black-lake-sturgeon   # its keys now describe the females, who mature at 24 to 26
  # Assumed: the report gives one rate for both sexes, 0.076 for adults. These two average near it,
  # and make 71% of the legal fish female, as in the catch of 1974 to 1979.
  natural_mortality: [
    0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098,
    0.098, 0.098, 0.098, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058,
    0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058,
    0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058, 0.058,
    0.058]
  males:                              # assumed: they grow as females do
    natural_mortality: [
      0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.098, 0.127, 0.127,
      0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127,
      0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127,
      0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127, 0.127,
      0.127]
    maturity: {type: logistic, by: age, midpoint: 14.5, slope: 2}   # derived: they mature at 14 to 16
    spawning_interval: 2              # published: they may spawn every other year

# The report's quota, 4.8% of the legal fish, under four size limits.
procedures:
  minimum_40_inches:
    assessment: perfect
    rule: {type: recruit_harvest, recruit_fraction: 0.048}
    size_limits: [{minimum: 40}]
  minimum_50_inches:
    assessment: perfect
    rule: {type: recruit_harvest, recruit_fraction: 0.048}
  minimum_60_inches:
    assessment: perfect
    rule: {type: recruit_harvest, recruit_fraction: 0.048}
    size_limits: [{minimum: 60}]
  slot_50_to_58_inches:
    assessment: perfect
    rule: {type: recruit_harvest, recruit_fraction: 0.048}
    size_limits: [{minimum: 50, maximum: 58}]
