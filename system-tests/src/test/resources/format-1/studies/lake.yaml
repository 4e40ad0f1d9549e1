format: 1
years: 8
replicates: 4
stocks:
  north: stock.yaml
  south: {base: stock.yaml, recruitment: {sigma: 0.5}, initial: {f: 0.2}}
procedures:
  steady:
    rule: {type: constant_f, f: 0.3}
    by_stock:
      south: {rule: {type: constant_f, f: 0.1}}
