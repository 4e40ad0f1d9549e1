# yaml-language-server: $schema=../../docs/stock.schema.json
#
# A lake whitefish population for mixing.yaml. Growth and maturity are those of the library's WFH-01.
# Every other number is assumed: Molton, Brenden and Bence (2012) had their own, which were not at hand.
format: 2
base: library:wfh-01-whitefish
natural_mortality: 0.25
lamprey: null
recruitment: {unfished_recruits: 1.0e6, sigma: 0.6, autocorrelation: 0.4}
initial: {f: 0.15}   # decades of light fishing, with the mixing, come before the first
