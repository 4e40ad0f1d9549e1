# yaml-language-server: $schema=../../docs/experiment.schema.json
#
# What decides the recovery of lake trout in northern Lake Huron: the gill nets that are set for whitefish,
# the control of the lamprey that feed on both, or stocking? The two stocks are from the library. What ties
# them together is assumed, and is set so that each starts near its published mortality.
format: 2
name: Lake trout under whitefish nets and lamprey
seed: 2026
first_year: 2001
years: 40
replicates: 200
stocks:
  whitefish:
    base: library:wfh-01-whitefish
  trout:
    base: library:mh-1-lake-trout
    fleets:
      # The commercial catch is all taken in whitefish gill nets. Their effort of 0.31 gives the published F of 0.227.
      commercial: {share: null, effort: 0.31, catchability: 0.735}
      sport: {share: 1}
bycatch:
  gill_nets: {stock: trout, fleet: commercial, targets: [whitefish], target_fleet: gill_net}
lamprey:
  abundance: 40000
  attacks: 10
  half_saturation: 1.0e5
  other_hosts: 4.0e5
  control: {phase_in_years: 3}
  hosts:
    trout: {midpoint: 20, slope: 0.7, survival: 0.55}
    whitefish: {midpoint: 18, slope: 0.7, survival: 0.25, preference: 0.2}
procedures:
  status_quo:
    assessment: {type: shortcut, sigma: 0.2, autocorrelation: 0.5}
    by_stock:
      whitefish: {rule: {type: constant_f, f: 0.42}}
      trout: {rule: {type: constant_catch, catch: 6000}}   # the sport fishery, in lb
  fewer_whitefish:
    assessment: {type: shortcut, sigma: 0.2, autocorrelation: 0.5}
    by_stock:
      whitefish: {rule: {type: constant_f, f: 0.21}}
      trout: {rule: {type: constant_catch, catch: 6000}}
  bycatch_limit:
    assessment: {type: shortcut, sigma: 0.2, autocorrelation: 0.5}
    by_stock:
      whitefish: {rule: {type: constant_f, f: 0.42}}
      trout: {rule: {type: constant_catch, catch: 6000}}
    bycatch_limits: {gill_nets: 1.5e5}   # lb of trout, at which the gill nets are lifted
sweep:
  lamprey.control.multiplier: [1, 0.47]
  stocks.trout.stocking.multiplier: [1, 2]
metrics:
  by_stock:
    trout: {mortality_target: 0.45, ssb_limit: 1.0e5, rebuilt_ssb: 2.5e5}   # lb; assumed
  periods:
    late: {from: 2031}
