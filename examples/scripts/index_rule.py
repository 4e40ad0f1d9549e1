"""Moves the limit with a smoothed survey index. `memory` is the weight of the past in the smoothed value,
and `gain` the share of its change that passes to the limit."""

from math import isnan


def advise(data, parameters):
    index = data["indices"]["spring"]
    state = data["state"]  # a dict that lasts for the replicate
    before = state.setdefault("smoothed", index[-2])
    if isnan(index[-1]):
        return None  # no survey: the fallback sets the limit
    memory = parameters["memory"]
    state["smoothed"] = index[-1] if isnan(before) else memory * before + (1 - memory) * index[-1]
    return data["last_limit"] * (1 + parameters["gain"] * (state["smoothed"] / before - 1))
