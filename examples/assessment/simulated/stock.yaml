# yaml-language-server: $schema=../../../docs/stock.schema.json
# The invented stock from which Yearclass simulated every table in this folder. No real fish were counted.
# SimulatedExampleTest fishes it from 1996 to 2025 and checks the tables against what it reports.
format: 2
ages: {first: 3, last: 10}
natural_mortality: 0.25
growth:
  type: fixed
  weight: [0.42, 0.68, 0.93, 1.15, 1.34, 1.5, 1.62, 1.78]
maturity: {type: at_age, values: [0.1, 0.55, 0.9, 1, 1, 1, 1, 1]}
spawning: {time: 0.83, female_fraction: 0.5}
recruitment: {type: ricker, alpha: 4, beta: 2.0e-6, sigma: 0.5}
lamprey: {type: constant, mortality: [0, 0.01, 0.03, 0.05, 0.06, 0.07, 0.07, 0.07]}
fleets:
  trap_net:
    share: 0.6
    catchability: 1.0e-4
    selectivity: {type: logistic, by: age, midpoint: 4.5, slope: 2}
  gill_net:
    share: 0.4
    catchability: 5.0e-5
    selectivity: {type: logistic, by: age, midpoint: 5.2, slope: 2.5}
initial: {f: 0.15, burn_in: 0}
implementation: {sigma: 0.3, autocorrelation: 0.7}
sampling:
  sample_size: 120
  fleets:
    gill_net: {sample_size: 60}
  surveys:
    autumn:
      selectivity: {type: logistic, by: age, midpoint: 3.5, slope: 1.5}
      catchability: 2.0e-5
      time: 0.75
      sigma: 0.25
      sample_size: 80
      missing_years: [2009, 2020]
history: {years: 0}
