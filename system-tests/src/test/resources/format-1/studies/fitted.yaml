format: 1
years: 3
replicates: 2
stock:
  fit: {data: ../examples/assessment/assessment.yaml}
procedures:
  steady: {rule: {type: constant_f, f: 0.3}}
sweep:
  stock.fit.natural_mortality: [0.25, 0.3]
