"""The operating farms of the real data, as `farmyield` takes them."""

import csv

import numpy as np
from shapely.geometry import Point

from support.files import layer
from windscreen.algorithms.parameters.farms import FarmOptions
from windscreen.algorithms.parameters.study import ClimateFile, Layers, Plan, Study
from windscreen.algorithms.parameters.turbines import TurbineOptions
from windscreen.algorithms.progress import Progress
from windscreen.algorithms.studies.farms.yields import farm_yield


def table(path):
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def points(turbines):
    places = [Point(float(each["longitude"]), float(each["latitude"])) for each in turbines]
    sizes = ("rotor_diameter", "hub_height", "rated_power")
    return layer(*places, **{key: [float(each[key] or 0) for each in turbines] for key in sizes})


def real_farms(data):
    """Each farm's row, with its turbines, the others commissioned before 2023, and its files."""
    folder = data / "farms"
    turbines = table(folder / "turbines.csv")
    for farm in table(folder / "farms.csv"):
        name, curve = farm["wind_farm"], farm["turbine_type"].replace(" ", "_").replace("/", "_")
        yield farm | {
            "own": [each for each in turbines if each["wind_farm"] == name],
            "others": [
                each
                for each in turbines
                if each["wind_farm"] != name and "" < each["commissioning_date"] < "2023"
            ],
            "curve": folder / "power_curves" / f"{curve}.csv",
            "climate": folder / farm["climate"],
        }


def energy_of(farm, with_neighbours, **farming):
    first = farm["own"][0]
    machines = TurbineOptions(
        turbine_files=[farm["curve"]],
        rotor_diameter=float(first["rotor_diameter"]),
        hub_height=float(first["hub_height"]),
    )
    layers = Layers(neighbours=points(farm["others"]) if with_neighbours else None)
    study = Study(layers, plan=Plan(machines, FarmOptions(**farming)))
    return farm_yield(points(farm["own"]), study, ClimateFile(farm["climate"]), Progress()).estimate


def left_out(modelled, measured):
    """Each farm times the factor that gives all the other farms no bias."""
    modelled, measured = np.array(modelled), np.array(measured)
    return modelled * (measured.sum() - measured) / (modelled.sum() - modelled)
