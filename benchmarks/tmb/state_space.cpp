// The likelihood of Yearclass's state-space model, for a comparison of speed: independent errors by
// age, steps of F that are correlated as AR(1), recruits that walk, a plus group and catch scaling.
#include <TMB.hpp>

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_MATRIX(natural_mortality);  // by age and year
  DATA_IVECTOR(fishing_state);     // by age
  DATA_IVECTOR(fishing_sigma);     // by state
  DATA_IVECTOR(process_sigma);     // by age
  // One entry for each observation. The catch has no catchability, which is written as -1.
  DATA_IVECTOR(year);
  DATA_IVECTOR(age);
  DATA_IVECTOR(catchability);
  DATA_IVECTOR(sigma);
  DATA_IVECTOR(scale);
  DATA_VECTOR(time);
  DATA_VECTOR(log_observed);

  PARAMETER_VECTOR(log_catchability);
  PARAMETER_VECTOR(log_fishing_sigma);
  PARAMETER_VECTOR(log_process_sigma);
  PARAMETER_VECTOR(log_observation_sigma);
  PARAMETER(atanh_rho);
  PARAMETER_VECTOR(log_scale);
  PARAMETER_MATRIX(log_numbers);
  PARAMETER_MATRIX(log_fishing);

  int ages = log_numbers.rows(), years = log_numbers.cols(), states = log_fishing.rows();
  matrix<Type> total(ages, years);
  for (int y = 0; y < years; y++)
    for (int a = 0; a < ages; a++) total(a, y) = natural_mortality(a, y) + exp(log_fishing(fishing_state(a), y));

  vector<Type> step_sd = exp(log_fishing_sigma), process_sd = exp(log_process_sigma);
  vector<Type> observation_sd = exp(log_observation_sigma);
  Type rho = tanh(atanh_rho), rest = sqrt(1 - rho * rho), objective = 0;
  for (int y = 1; y < years; y++) {
    // Each step of F, given that of the state before.
    Type before = 0;
    for (int k = 0; k < states; k++) {
      Type sd = step_sd(fishing_sigma(k)), step = log_fishing(k, y) - log_fishing(k, y - 1);
      objective -= dnorm(step, rho * before * sd, k == 0 ? sd : sd * rest, true);
      before = step / sd;
    }
    for (int a = 0; a < ages; a++) {
      Type expected = a == 0 ? log_numbers(0, y - 1) : log_numbers(a - 1, y - 1) - total(a - 1, y - 1);
      if (a == ages - 1) expected = log(exp(expected) + exp(log_numbers(a, y - 1) - total(a, y - 1)));
      objective -= dnorm(log_numbers(a, y), expected, process_sd(process_sigma(a)), true);
    }
  }
  for (int i = 0; i < log_observed.size(); i++) {
    int a = age(i), y = year(i);
    Type z = total(a, y), expected = log_numbers(a, y);
    if (catchability(i) < 0) {
      expected += log_fishing(fishing_state(a), y) + log((1 - exp(-z)) / z);
      if (scale(i) >= 0) expected -= log_scale(scale(i));
    } else {
      expected += log_catchability(catchability(i)) - time(i) * z;
    }
    objective -= dnorm(log_observed(i), expected, observation_sd(sigma(i)), true);
  }
  return objective;
}
