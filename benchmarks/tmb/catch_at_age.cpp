// The default catch-at-age likelihood of Yearclass, as a TMB user would write it: recruitment and
// catchability as deviations, all parameters fixed effects. It shares no code with the engine.
// Every fleet fishes in every year, and there are no surveys.
#include <TMB.hpp>

// A normal negative log density, without the constant in 2 pi.
template <class Type>
Type normal(Type error, Type sd) {
  return Type(0.5) * (error / sd) * (error / sd) + log(sd);
}

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_MATRIX(other_mortality);    // age x year: natural plus lamprey
  DATA_MATRIX(ssb_per_fish);       // age x year: female fraction x maturity x weight
  DATA_MATRIX(log_landings);       // fleet x year, in weight
  DATA_MATRIX(effort);             // fleet x year
  DATA_ARRAY(catch_weight);        // age x fleet x year
  DATA_ARRAY(aged);                // age x fleet x year: sample size x proportion
  DATA_VECTOR(catch_sd);           // by fleet
  DATA_VECTOR(effort_sd);          // by fleet
  DATA_INTEGER(anchor);            // the fleet, from 0, whose selectivity is logistic
  DATA_IVECTOR(reference_age);     // by fleet, from 0: the age that free ages are relative to
  DATA_VECTOR(logistic_centre);    // of the priors on log midpoint and log slope
  DATA_VECTOR(ricker_centre);      // of the priors on log alpha and log beta
  DATA_SCALAR(first_age);
  DATA_SCALAR(spawning_time);

  PARAMETER_VECTOR(log_ricker);          // alpha, beta
  PARAMETER_VECTOR(log_q);               // by fleet
  PARAMETER_VECTOR(log_logistic);        // midpoint, slope
  PARAMETER_VECTOR(log_selectivity);     // the free ages of each fleet in turn
  PARAMETER_VECTOR(log_initial);         // first year, from the second age
  PARAMETER_VECTOR(log_early_recruits);  // the years whose parents precede the data
  PARAMETER_VECTOR(recruit_deviation);   // the later years
  PARAMETER_MATRIX(effort_deviation);    // fleet x year

  const Type recruit_sd = 0.6, initial_sd = 1, rising_sd = 1.5, top_sd = 1;
  const int ages = other_mortality.rows(), years = other_mortality.cols(), fleets = effort.rows();
  const int lag = log_early_recruits.size(), oldest = ages - 1;

  Type nll = normal(log_ricker(0) - ricker_centre(0), Type(2)) +
             normal(log_ricker(1) - ricker_centre(1), Type(1));

  // Selectivity is free by age, except that the anchor's is logistic from its reference age on.
  matrix<Type> selectivity(ages, fleets);
  int next = 0;
  for (int f = 0; f < fleets; f++) {
    const int reference = reference_age(f), last_free = f == anchor ? reference : oldest;
    Type younger = 0;
    for (int a = 0; a < ages; a++) {
      Type here = a == reference || a > last_free ? Type(0) : log_selectivity(next++);
      if (a > 0 && a <= last_free) {
        nll += normal(here - younger,
                      a <= reference ? rising_sd : top_sd / sqrt(Type(oldest - reference)));
      }
      selectivity(a, f) = exp(here);
      younger = here;
    }
  }
  const Type midpoint = exp(log_logistic(0)), slope = exp(log_logistic(1));
  for (int a = 0; a < ages; a++) {
    const int position = std::max(a, int(reference_age(anchor)));
    selectivity(a, anchor) *= invlogit(slope * (first_age + Type(position) - midpoint)) /
                              invlogit(slope * (first_age + Type(oldest) - midpoint));
  }
  for (int k = 0; k < 2; k++) nll += normal(log_logistic(k) - logistic_centre(k), Type(1));

  vector<Type> numbers(ages), z(ages), survival(ages), mean_numbers(ages), fishing(fleets);
  vector<Type> ssb(years);
  const Type beta = exp(log_ricker(1));
  numbers.tail(oldest) = exp(log_initial);
  Type last_log_recruits = 0;

  for (int y = 0; y < years; y++) {
    Type log_recruits;
    if (y < lag) {
      log_recruits = log_early_recruits(y);
    } else {
      Type parents = ssb(y - lag);
      log_recruits = log_ricker(0) + log(parents) - beta * parents + recruit_deviation(y - lag);
      nll += normal(recruit_deviation(y - lag), recruit_sd);
    }
    if (y > 0 && y <= lag) nll += normal(log_recruits - last_log_recruits, initial_sd);
    last_log_recruits = log_recruits;
    numbers(0) = exp(log_recruits);

    for (int f = 0; f < fleets; f++) {
      fishing(f) = effort(f, y) * exp(log_q(f) + effort_deviation(f, y));
      nll += normal(effort_deviation(f, y), effort_sd(f));
    }

    ssb(y) = 0;
    for (int a = 0; a < ages; a++) {
      z(a) = other_mortality(a, y);
      for (int f = 0; f < fleets; f++) z(a) += fishing(f) * selectivity(a, f);
      survival(a) = exp(-z(a));
      mean_numbers(a) = numbers(a) * (Type(1) - survival(a)) / z(a);
      Type spawners = numbers(a);
      if (asDouble(spawning_time) > 0) spawners *= exp(-spawning_time * z(a));
      ssb(y) += spawners * ssb_per_fish(a, y);
    }

    // The first year's numbers follow a catch curve, loosely.
    for (int a = 1; y == 0 && a < ages; a++) {
      Type expected = numbers(a - 1) * survival(a - 1);
      if (a == oldest) expected /= Type(1) - survival(a);
      nll += normal(log(numbers(a) / expected), initial_sd);
    }

    // Baranov catches: lognormal landings and multinomial ages.
    for (int f = 0; f < fleets; f++) {
      Type fish = 0, weight = 0, sample_size = 0;
      for (int a = 0; a < ages; a++) {
        Type caught = selectivity(a, f) * mean_numbers(a);
        fish += caught;
        weight += caught * catch_weight(a, f, y);
        if (asDouble(aged(a, f, y)) > 0) {
          nll -= aged(a, f, y) * log(caught);
          sample_size += aged(a, f, y);
        }
      }
      nll += sample_size * log(fish);
      nll += normal(log_landings(f, y) - log(fishing(f) * weight), catch_sd(f));
    }

    Type plus_group = numbers(oldest) * survival(oldest);
    for (int a = oldest; a > 0; a--) numbers(a) = numbers(a - 1) * survival(a - 1);
    numbers(oldest) += plus_group;
  }

  Type final_ssb = ssb(years - 1);
  ADREPORT(final_ssb);
  return nll;
}
