# Uses all three components of the example plug-in. From the root of Yearclass:
#
#   mvn -q install -pl operating-models -am -Dunchecked -Dmaven.test.skip
#   mvn -q -f examples/plugin package
#   ./yearclass run examples/plugin/experiment.yaml --plugin examples/plugin/target/example-plugin.jar -o with-plugin
format: 2
name: A plug-in's rule, assessment and recruitment
seed: 1
years: 30
replicates: 50
stock:
  ages: {first: 3, last: 8}
  natural_mortality: 0.35
  growth: {type: fixed, weight: [0.32, 0.64, 0.89, 1.14, 1.37, 1.61]}
  maturity: {type: at_age, values: [0.38, 0.96, 0.98, 1, 1, 1]}
  recruitment: {type: shepherd, alpha: 3, threshold: 4e5, shape: 1.5, sigma: 0.4}
  fleets:
    trap_net: {share: 1, catchability: 1e-4, selectivity: {type: at_age, values: [0.1, 0.6, 1, 1, 1, 1]}}
  initial: {f: 0.3}
procedures:
  true_biomass:
    assessment: perfect
    rule: {type: surplus_share, share: 0.3, reserve: 1e5}
  from_cpue:
    assessment: {type: cpue_biomass, fleet: trap_net, biomass_per_cpue: 13000}
    rule: {type: surplus_share, share: 0.3, reserve: 1e5}
