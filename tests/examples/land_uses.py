"""A working set of parameters for each tool for many land uses, which test_toolbox.py runs."""


def examples(city, desk):
    start = city["LANDUSE_2020"]
    names = "name,class\nfree,4\nresidential,1\ncommercial,2\nsea,6\nroad,none\nhighway,none\n"
    return {
        "simulaterules": {"LAND_USE": start, "PRESET": 1, "CLASS_NAMES_TABLE": desk.text("names.csv", names)},
        "simulatelanduse": {
            "LAND_USE": start,
            "START_YEAR": 2020,
            "END_YEAR": 2030,
            "DEMAND_TABLE": city["DEMAND_BY_USE"],
            "FIXED_CLASSES": "6, 7",
            "PRESET": 1,
            "ROAD_LINES": city["ROADS"],
            "REGIONS": city["REGIONS"],
        },
    }
