"""A working set of parameters for each parcel tool, which test_toolbox.py runs."""


def examples(city, desk):
    parcels = {
        "PARCELS": city["PARCELS"],
        "URBAN_CLASSES": "housing, commerce, industry",
        "EXCLUDED_FIELD": "protected",
    }
    return {
        "subdivideparcels": {**parcels, "URBAN_FIELD": "use_2020", "PLANNED_ROADS": city["PLANNED_ROADS"]},
        "calibrateparcels": {
            **parcels,
            "URBAN_FIELD": "use_2010",
            "TARGET_FIELD": "use_2020",
            "FACTOR_FIELDS": ["use_2010"],
            "DISTANCE_LAYERS": [city["ROADS"], city["TOWN_CENTRES"]],
        },
        "simulateparcels": {**parcels, "URBAN_FIELD": "use_2020", "START_YEAR": 2020, "END_YEAR": 2030, "DEMAND": 50},
    }
