"""A rule and an assessment that follow the last limit."""


def advise(data, parameters):
    return (parameters["catch"] + data["last_limit"]) / 2


def assess(data, parameters):
    return {"fishable_biomass": 2 * (parameters["catch"] + data["last_limit"])}
