"""A working set of parameters for each tool of the urban forms, which test_toolbox.py runs."""


def examples(city, desk):
    start, end, urban = city["LANDUSE_2010"], city["LANDUSE_2020"], {"URBAN_CLASSES": "1-3"}
    layers = {"ENVIRONMENT": [city["PLAN"]], "ROAD_LINES": city["ROADS"], "CENTRE_POINTS": city["TOWN_CENTRES"]}
    costed = {"INITIAL": city["LANDUSE_2000"], "PRICES": "water,10,roads,200", **layers, **urban}
    return {
        "simulategreycells": {"URBAN": end, "DEMAND": 300, "PRESET": 1, "SUBCENTRES": city["TOWN_CENTRES"], **urban},
        "urbanform": {"URBAN": end, **urban},
        "costs": {"URBAN": end, **costed},
        "comparescenarios": {"MAPS": [start, end], **costed},
    }
