format: 1
years: 8
replicates: 4
stock: stock.yaml
procedures:
  steady: {rule: {type: constant_f, f: 0.3}}
scenarios:
  smooth: {}
  noisy: {stock.recruitment.sigma: 0.6, stock.initial.depletion: 0.1}
  counted: {stock.initial.numbers: [9.0e4, 5.0e4, 3.0e4, 2.0e4, 1.0e4, 1.0e4]}
  flat: {stock.recruitment: {type: mean, recruits: 8.0e4}}
sweep:
  procedures.steady.rule.f: [0.1, 0.4]
objectives: {safe: risk3 <= 0.05, rich: maximise mean_yield}
