# North Sea cod with SAM in the loop, as ICES evaluated it in 2019 (WKNSMSE): see docs/validation.md.
format: 2
seed: 2019
years: 21                         # 2018, whose catch is known, and twenty years of advice
replicates: 2000                  # twice the study's, whose own error is a third of the bounds
stock:
  fit:
    data: assessment.yaml
    model: state_space
    future:
      first_year: 2018
      first_numbers: survivors
      recruitment: {curve: hockey_stick, from: 1998}
      widen_draws: false
      hold_catch_scaling: true
  numbers_in: thousands
  known_catches: {2018: 53058}
  recruitment: {noise: smoothed, autocorrelation: 0}
  # The study gave every replicate the selectivities of its first draw.
  fleets:
    all:
      selectivity: {type: at_age, values: {table: selectivity.csv}}
  fitted: {fleets: {all: {selectivity: null}}}
  uncertainty: {except: [fleets.all.selectivity]}
  variation:
    biology_years: {from: 2013, to: 2017}
    selectivity_years: {from: 2013, to: 2017}
    selectivity_steps: null
    selectivity_persistence: null
    survival_bias_correction: false
    survival_after_catch: true
metrics:
  ssb_limit: 107000
  period: {from: 2029}
  periods:
    short: {from: 2019, to: 2023}
  custom:
    catch: {median: yield}
    ssb: {median: ssb}
    fbar: {median: f}
    variation: {median: "abs(yield / previous(yield) - 1)"}
  only: [catch, ssb, fbar, variation, risk1, risk3, assessment_bias, failed_assessments]
procedures:                       # named by their rule, their F in hundredths and their trigger in thousands of tonnes
  A_38_170: &sam
    assessment:
      type: state_space
      forecast: {biology_years: 4, selectivity_years: 3, recruits_since: 1998, median_catch: true}
    lags: {catch: 2, surveys: {q1: 1, q3: 2}}
    intermediate_year: last_f
    assumes:
      weight: {table: ../../../shared/data/published-loops/wknsmse-cod/stock_weight.csv, mean_of_years: [2013, 2017]}
      catch_weight: {table: ../../../shared/data/published-loops/wknsmse-cod/catch_weight.csv, mean_of_years: [2013, 2017]}
      maturity: {table: ../../../shared/data/published-loops/wknsmse-cod/maturity.csv, mean_of_years: [2013, 2017]}
    rule: {type: hockey_stick, f: 0.38, trigger: 170000}
  A_30_110:
    <<: *sam
    rule: {type: hockey_stick, f: 0.3, trigger: 110000}
  A_45_150:
    <<: *sam
    rule: {type: hockey_stick, f: 0.45, trigger: 150000}
  # The study's script finds a last quota only in its first year, so its limit on change acts only then.
  A_stable_30_150:
    <<: *sam
    rule: {type: hockey_stick, f: 0.3, trigger: 150000}
    constraints:
      - {type: change_limit, increase: 0.25, decrease: 0.2, unless_ssb_below: 150000, unless: "year > 2019"}
      - {type: banking, behaviour: alternate, unless_ssb_below: 150000}
  A_stable_40_190:
    <<: *sam
    rule: {type: hockey_stick, f: 0.4, trigger: 190000}
    constraints:
      - {type: change_limit, increase: 0.25, decrease: 0.2, unless_ssb_below: 190000, unless: "year > 2019"}
      - {type: banking, behaviour: alternate, unless_ssb_below: 190000}
  A_stable_50_130:
    <<: *sam
    rule: {type: hockey_stick, f: 0.5, trigger: 130000}
    constraints:
      - {type: change_limit, increase: 0.25, decrease: 0.2, unless_ssb_below: 130000, unless: "year > 2019"}
      - {type: banking, behaviour: alternate, unless_ssb_below: 130000}
  # Rule B is the same as C, with the formula "target * if(ssb < 107000, 0.25, min(1, ssb / trigger))".
  C_35_130:
    <<: *sam
    rule:
      type: formula
      f: &c "target * max(min(1, ssb / trigger), if(ssb < 107000, 0.25, 0))"
      constants: {target: 0.35, trigger: 130000}
  C_40_150:
    <<: *sam
    rule: {type: formula, f: *c, constants: {target: 0.4, trigger: 150000}}
  C_50_190:
    <<: *sam
    rule: {type: formula, f: *c, constants: {target: 0.5, trigger: 190000}}
  # Under rule C the study checked the stock's safety only in a year whose quota passed the limit on change.
  # That is 2019 for any rule whose F is then under 0.38, and the stock was found unsafe.
  C_stable_30_110:
    <<: *sam
    rule: {type: formula, f: *c, constants: {target: 0.3, trigger: 110000}}
    constraints:
      - {type: change_limit, increase: 0.25, decrease: 0.2, unless_ssb_below: 110000, unless: "year > 2019"}
      - {type: banking, behaviour: alternate, unless: "year == 2019"}
  C_stable_36_140:
    <<: *sam
    rule: {type: formula, f: *c, constants: {target: 0.36, trigger: 140000}}
    constraints:
      - {type: change_limit, increase: 0.25, decrease: 0.2, unless_ssb_below: 140000, unless: "year > 2019"}
      - {type: banking, behaviour: alternate, unless: "year == 2019"}
  C_stable_50_190:
    <<: *sam
    rule: {type: formula, f: *c, constants: {target: 0.5, trigger: 190000}}
    constraints:
      - {type: change_limit, increase: 0.25, decrease: 0.2, unless_ssb_below: 190000, unless: "year > 2019"}
      - {type: banking, behaviour: alternate, unless: "year == 2019"}
