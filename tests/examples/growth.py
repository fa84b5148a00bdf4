"""A working set of parameters for each tool of the growth model, which test_toolbox.py runs."""


def examples(city, desk):
    start, end, urban = city["LANDUSE_2010"], city["LANDUSE_2020"], {"URBAN_CLASSES": "1-3"}
    return {
        "samplecity": {"SIZE": 40},
        "standardise": {"INPUT": city["ELEVATION"]},
        "distancedecay": {"INPUT": city["ROADS"], "GRID": start},
        "terrainfactor": {"INPUT": city["ELEVATION"]},
        "directionfactor": {"GRID": start},
        "constraint": {"LAND_USE": start, "EXCLUDED_AREAS": city["PROTECTED"]},
        "demand": {"MAPS": [start, end], **urban},
        "simulate": {"URBAN": start, "START_YEAR": 2010, "END_YEAR": 2020, "DEMAND": 50, **urban},
        "sensitivity": {"URBAN": start, "START_YEAR": 2010, "END_YEAR": 2020, "DEMAND": 50, **urban},
        "calibrate": {"EARLIER": start, "LATER": end, "EARLIER_YEAR": 2010, "LATER_YEAR": 2020, **urban},
        "forecast": {"MAPS": [start, end], "END_YEAR": 2025, "RUNS": 3, **urban},
        "animate": {"YEAR": desk.raster("years", [[2000, 2001], [2003, 0]])},
        "evaluate": {"SIMULATED": end, "OBSERVED": end, "INITIAL": start, **urban},
    }
