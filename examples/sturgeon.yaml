# yaml-language-server: $schema=../docs/experiment.schema.json
# Lake sturgeon in Black Lake, Michigan: harvest rules and size limits over 150 years.
# Females first spawn at about 25, so a rule's cost takes generations to show.
# sturgeon-by-sex.yaml follows females and males apart.
#
#   ./yearclass run examples/sturgeon.yaml -o sturgeon
format: 2
name: Sturgeon rules and size limits
seed: 1980
years: 150
replicates: 100
stock:
  base: library:black-lake-sturgeon   # pounds and inches; a 50-inch minimum size

procedures:
  # The spear fishery of the 1970s, which took about 2.5% of the legal fish a year.
  status_quo:
    assessment: perfect
    rule: {type: constant_f, f: 0.026}

  # The 1980 report's limit: 4.8% of the legal fish, as counted by mark and recapture.
  report_quota:
    assessment: {type: mark_recapture, years: 5}
    rule: {type: recruit_harvest, recruit_fraction: 0.048}

  # The same, but closed every other year.
  alternate_years:
    assessment: {type: mark_recapture, years: 5}
    rule: {type: recruit_harvest, recruit_fraction: 0.048}
    constraints: [{type: closed_years, open_every: 2}]

  # The principle behind that limit, taken at its word: as many fish as reach legal size each year.
  all_recruits:
    assessment: perfect
    rule: {type: recruit_harvest}

  # The report's rate, cut when spawners fall below 60% of their unfished biomass.
  hockey_stick:
    assessment: {type: shortcut, sigma: 0.2, autocorrelation: 0.7}
    rule: {type: hockey_stick, f: 0.05, trigger: 0.6, limit: 0.2, indicator: ssb_over_unfished}

  # The report's 4.8% under other size limits. Spearers judge size first, so none are released.
  minimum_40_inches:
    assessment: {type: mark_recapture, years: 5}
    rule: {type: recruit_harvest, recruit_fraction: 0.048}
    size_limits: [{minimum: 40}]
  minimum_60_inches:
    assessment: {type: mark_recapture, years: 5}
    rule: {type: recruit_harvest, recruit_fraction: 0.048}
    size_limits: [{minimum: 60}]
  slot_50_to_58_inches:
    assessment: {type: mark_recapture, years: 5}
    rule: {type: recruit_harvest, recruit_fraction: 0.048}
    size_limits: [{minimum: 50, maximum: 58}]
