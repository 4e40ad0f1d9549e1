years: 8
replicates: 4
stock: stock.yaml
procedures:
  steady: {rule: {type: constant_f, f: 0.3}}
  quota: {rule: {type: constant_catch, catch: 1.0e4}}
