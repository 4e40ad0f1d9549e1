# yaml-language-server: $schema=../docs/experiment.schema.json
#
# Which policy keeps the age structure stable? Five ways to fish Leland
# whitefish, with two failed year classes part of the way through. Read the report's Stability section.
format: 2
name: Stability of Leland whitefish under five policies
seed: 14
years: 80
replicates: 300
stock:
  base: library:leland-whitefish
  spawning: {time: 0.83}
  initial: {f: 0.2}
  year_classes:
    failures: [{from_year: 50, years: 2}]
procedures:
  constant_f:
    assessment: perfect
    rule: {type: constant_f, f: 0.25}
  slot:
    assessment: perfect
    rule: {type: constant_f, f: 0.3}
    size_limits: [{minimum: 432, maximum: 600}]   # mm
  escapement:
    assessment: perfect
    rule: {type: escapement, minimum_ssb: 1.3e5}   # kg
  hockey_stick:
    assessment: perfect
    rule: {type: hockey_stick, f: 0.3, trigger: 1.4e5, limit: 3.0e4}
  quota:
    rule: {type: constant_catch, catch: 7.0e4}
metrics:
  period: {from: 21}   # once the stock has settled under each policy
