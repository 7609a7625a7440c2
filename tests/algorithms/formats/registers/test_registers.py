"""Registers as their publishers lay them out. The headers are theirs, and the rows are made up."""

import json

import numpy as np
import pyproj
import pytest

from support.files import said
from support.workbooks import workbook
from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.formats.registers.reader import (
    PROPOSED,
    RUNNING,
    read_register,
    read_standing,
)

LON, LAT = 10.2, 56.1
OURS = "lon,lat,rated_kw,rotor_m,hub_m"


def on_grid(code, lon=LON, lat=LAT):
    x, y = pyproj.Transformer.from_crs(4326, code, always_xy=True).transform(lon, lat)
    return round(x), round(y)


@pytest.fixture
def read(tmp_path, progress):
    def read(text, name="register.csv", counted=RUNNING, encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding)
        return read_register(tmp_path / name, "plants", counted, progress)

    return read


def table(register):
    sizes = register.sizes
    return np.column_stack(
        [register.places, sizes.rated_kw, sizes.rotor, sizes.hub, sizes.turbines]
    )


def one(rated=2000, rotor=90, hub=140, count=1, lon=LON, lat=LAT):
    return pytest.approx(np.array([[lon, lat, rated, rotor, hub, count]]), abs=1e-4, nan_ok=True)


def rows_of(header, *cells):
    """A row for each, 600 m apart."""
    return "\n".join([header, *(f"{LON + n / 100},{LAT},{row}" for n, row in enumerate(cells))])


OSM_TAGS = {
    "power": "generator",
    "generator:source": "wind",
    "generator:output:electricity": "2 MW",
    "rotor:diameter": "90",
    "height:hub": "140 m",
}
OSM_NODE = f'<node id="{{}}" lon="{{}}" lat="{LAT}">{{}}</node>'


def osm_tags(tags):
    return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items())


REGISTERS = {
    "usa.csv": "case_id,p_name,p_tnum,p_cap,t_model,t_cap,t_hh,t_rd,t_ttlh,xlong,ylat\n"
    f"3001,Farm,75,150,missing,2000,140,90,185,{LON},{LAT}",
    "canada.csv": "Total Project Capacity (MW),Turbine Rated Capacity (kW),Rotor Diameter (m),"
    f"Hub Height (m),Latitude,Longitude\n44,2000,90,140,{LAT},{LON}",
    "germany.csv": "Laengengrad;Breitengrad;Bruttoleistung;Rotordurchmesser;Nabenhoehe\n"
    f"{LON};{LAT};2000;90;140",
    "germany_website.csv": '"Betriebs-Status";"Energieträger";"Bruttoleistung der Einheit";'
    '"Koordinate: Breitengrad (WGS84)";"Koordinate: Längengrad (WGS84)";'
    '"Nabenhöhe der Windenergieanlage";"Rotordurchmesser der Windenergieanlage"\n'
    '"In Betrieb";"Wind";"2000";"56,1";"10,2";"140";"90"\n'
    '"In Planung";"Wind";"5600";"56,2";"10,2";"166,5";"162"\n'
    '"In Betrieb";"Solare Strahlungsenergie";"9,8";"56,3";"10,2";"";""',
    "germany_bulk.xml": '<?xml version="1.0" encoding="UTF-16"?><EinheitenWind>'
    + "".join(
        f"<EinheitWind><Laengengrad>{LON}</Laengengrad><Breitengrad>{LAT}</Breitengrad>"
        f"<EinheitBetriebsstatus>{code}</EinheitBetriebsstatus><Bruttoleistung>{kw}.000"
        "</Bruttoleistung><Nabenhoehe>140</Nabenhoehe><Rotordurchmesser>90</Rotordurchmesser>"
        "</EinheitWind>"
        for code, kw in ((38, 1500), (35, 2000), (31, 2500))
    )
    + "</EinheitenWind>",
    "denmark.csv": "Møllenummer (GSRN);Dato for afmeldning;Kapacitet (kW);Rotor-diameter (m);"
    'Navhøjde (m);"X (øst) koordinat \nUTM 32 Euref89";"Y (nord) koordinat \nUTM 32 Euref89"\n'
    + "570714700000000011;2009-05-04;600;44;40;{};{}\n".format(*on_grid(25832))
    + "570714700000000012;;2000;90;140;{};{}".format(*on_grid(25832)),
    "sweden.csv": "Verk-ID;Status;E-Koordinat;N-Koordinat;Totalhöjd (m);Rotordiameter (m);"
    + "Maxeffekt (MW)\n1-V-1;Uppfört;{};{};185;90;2\n".format(*on_grid(3006))
    + "1-V-2;Beviljat;400000;6400000;200;150;0\n1-V-3;Nedmonterat;401000;6400000;60;40;0,6",
    "france.csv": "puissance_mw,hauteur_mat_nacelle,diametre_rotor,x_aerogenerateur,"
    + "y_aerogenerateur,epsg,etat_parc\n2,140,90,{},{},2154,En exploitation\n".format(
        *on_grid(2154)
    )
    + "3,100,110,600000,6800000,2154,En attente de construction",
    "overpass.json": json.dumps(
        {
            "version": 0.6,
            "elements": [
                {"type": "node", "id": 1, "lat": LAT, "lon": LON, "tags": OSM_TAGS},
                {
                    "type": "node",
                    "id": 2,
                    "lat": 56,
                    "lon": 10,
                    "tags": {"proposed:power": "generator"},
                },
            ],
        }
    ),
    "extract.osm": '<osm version="0.6">'
    + OSM_NODE.format(1, LON, osm_tags(OSM_TAGS))
    + OSM_NODE.format(2, 10.3, osm_tags({"amenity": "bench"}))
    + OSM_NODE.format(3, 10.4, osm_tags({"power": "generator", "generator:source": "solar"}))
    + OSM_NODE.format(4, 10.5, osm_tags({"removed:power": "generator", "generator:source": "wind"}))
    + "</osm>",
    "units_in_cells.csv": rows_of("lon,lat,rated_power,rotor,hub", "2 MW,90 m,459.3176 ft"),
    "short_names.csv": rows_of("lon,lat,rated_kw,rotor_m,hub_ht", "2000,90,140"),
}


@pytest.mark.parametrize("name", REGISTERS)
def test_one_turbine_stands_in_each_register(read, name):
    encoding = "utf-16" if name.endswith(".xml") else "utf-8"
    assert table(read(REGISTERS[name], name, encoding=encoding)) == one()


def test_a_workbook_with_two_headers_and_years_between_them(tmp_path, progress):
    sizes = ["Capacity (kW)", "Rotor diameter (m)", "Hub height (m)"]
    rows = [
        ["Master data register of wind turbines"],
        [*sizes, "X (east) UTM 32", "Y (north) UTM 32", "Output (kWh)"],
        [None] * 5 + [2018, 2019, 2020, 2021, 2022],
        [
            "Kapacitet (kW)",
            "Rotor-diameter (m)",
            "Navhøjde (m)",
            "X (øst) UTM 32",
            "Y (nord) UTM 32",
        ],
        [2000, 90, 140, *on_grid(32632), *[5_000_000] * 5],
    ]
    path = workbook(tmp_path / "denmark.xlsx", rows)
    assert table(read_register(path, "plants", RUNNING, progress)) == one()
    assert "taken to be north of the equator" in said(progress, "warning")


def test_britains_database_has_a_row_for_each_project_of_any_kind(read, progress):
    x, y = (f'"{each:,}"' for each in on_grid(27700, -2, 54))
    found = read(
        "Ref ID,Address,Technology Type,Installed Capacity (MWelec),Turbine Capacity (MW),"
        "No. of Turbines,Development Status (short),X-coordinate,Y-coordinate\n"
        f'1,"The Moor\n, Dale\n",Wind Onshore,24,2,12,Operational,{x},{y}\n'
        f"2,,Solar Photovoltaics,5,n/a,n/a,Operational,{x},{y}\n"
        f"3,,Wind Onshore,30,3,10,Awaiting Construction,{x},{y}\n"
        f"4,,Wind Onshore,30,3,10,Revised,{x},{y}"
    )
    assert table(found) == one(2000, np.nan, np.nan, 12, -2, 54)
    assert "1 Awaiting Construction, 1 Revised" in said(progress, "warning")


def test_the_phases_of_a_tracked_farm_share_a_place_and_all_count(read, progress):
    phases = (1, 12, "operating"), (2, 6, "operating"), (3, 90, "pre-construction")
    lines = [f"Hill,{phase},{mw},{status},{LAT},{LON},G{phase}" for phase, mw, status in phases]
    header = "Project Name,Phase Name,Capacity (MW),Status,Latitude,Longitude,GEM phase ID"
    sizes = read("\n".join([header, *lines])).sizes
    assert list(sizes.rated_kw * sizes.turbines) == [12_000, 6000]
    assert "taken to have turbines of about 3 MW" in said(progress, "warning")


@pytest.mark.parametrize(
    ("header", "cells", "count", "guess"),
    [
        ("capacity,rotor", "2,90", 1, "MW"),
        ("power,rotor", "2000000,90", 1, "W"),
        ("rated_power,rotor", "2000,90", 1, "kW"),
        ("rated_power,rotor", "2,90", 1, None),
        ("capacity_mw,turbines,rotor", "16,8,90", 8, None),
        ("capacity_mw,turbines,rotor", "2,8,90", 8, None),
    ],
)
def test_a_rating_is_the_one_that_fits_its_rotor(read, progress, header, cells, count, guess):
    assert table(read(rows_of(f"lon,lat,{header}", cells))) == one(hub=np.nan, count=count)
    assert said(progress, "warning").count(f"taken to be in {guess or ''}") == bool(guess)


def test_a_farms_count_beside_each_of_its_turbines_is_no_count(read):
    found = read(rows_of(f"{OURS},number of turbines", *["2000,90,140,3"] * 3))
    assert list(found.sizes.turbines) == [1, 1, 1]


STATES = "operating", "Under construction", "approved", "Decommissioned", "refused", "", "X7"


def test_who_counts_depends_on_the_role(read, tmp_path, progress):
    text = rows_of(f"{OURS},status", *(f"2000,90,140,{state}" for state in STATES))
    assert read(text).labels == ["1", "6", "7"]
    assert "1 Under construction, 1 approved, 1 Decommissioned, 1 refused" in said(progress)
    assert "does not say that they run: 1 X7" in said(progress, "warning")
    assert read_standing(tmp_path / "register.csv", "", progress).labels == ["1", "2", "6", "7"]
    assert read(text, counted=PROPOSED).labels == ["1", "2", "3", "6", "7"]


def test_plans_alone_are_a_fleet_but_no_neighbours(read, tmp_path, progress):
    assert table(read(rows_of(f"{OURS},status", "2000,90,140,planned", "1,1,1,refused"))) == one()
    assert read_standing(tmp_path / "register.csv", "", progress) is None
    with pytest.raises(WindScreenError, match="no wind turbine that stands or is planned"):
        read(rows_of(f"{OURS},status", "2000,90,140,dismantled"))


def test_a_state_of_the_union_is_no_status(read, progress):
    assert len(read(rows_of(f"{OURS},state", "2000,90,140,TX", "2000,90,140,IA")).labels) == 2
    assert not said(progress, "warning")


def test_a_turbine_that_two_sources_list_counts_once(read, progress):
    text = f"id,{OURS}\nA,{LON},{LAT},2000,90,140\nB,{LON + 0.0001},{LAT},2050,92,138"
    assert table(read(text)) == one()
    assert "repeat an earlier one at the same place, and are left out: B" in said(progress)


def test_turbines_that_are_placed_by_their_village_all_count(read, progress):
    lines = [f"{code},{LON},{LAT},2000,90,140" for code in "ABCC"]
    assert read("\n".join([f"id,{OURS}", *lines])).labels == ["A", "B", "C"]
    assert "share another's position" in said(progress, "warning")


def test_a_bad_row_is_named_and_costs_only_itself(read, progress):
    good = [f"G{n},{LON + n / 100},{LAT},2000,90,140" for n in range(4)]
    bad = [
        "Nowhere,,,2000,90,140",
        "Nil,0,0,2000,90,140",
        "Polar,10,156.1,2000,90,140",
        "Wordy,10.5,56,two,90,140",
        "Stumpy,10.6,56,2000,90,14",
        "Split,10.7,56,2,000,90,140",
    ]
    found = read("\n".join([f"name,{OURS}", *good, *bad]))
    assert np.nansum(found.sizes.rated_kw) == 8000 and found.labels[4:] == ["Wordy", "Stumpy"]
    for words in ("row 5 (Nowhere), row 6 (Nil), row 7 (Polar)", ": Wordy", ": Stumpy", "out: 11"):
        assert words in said(progress, "warning")


@pytest.mark.parametrize(
    ("header", "cells", "kilowatts"),
    [
        ("capacity", ['"1,300 MW"', "6.97 MW"], 1_300_000),
        ("capacity", ['"1,300 MW"', '"6,97 MW"'], 1300),
        ("capacity", ["1.300 MW", '"6,97 MW"'], 1_300_000),
        ("capacity", ['"1,300.5 MW"', "7 MW"], 1_300_500),
        ("capacity", ['"1,300 MW"', "7 MW"], np.nan),
        ("capacity_kw", ['"1,300"', "unknown"], 1300),
    ],
)
def test_a_comma_is_read_as_the_rest_of_its_column_shows(read, header, cells, kilowatts):
    sizes = read(rows_of(f"lon,lat,{header}", *cells)).sizes
    assert sizes.rated_kw[0] * sizes.turbines[0] == pytest.approx(kilowatts, nan_ok=True)


def test_a_lone_row_of_27_mw_is_a_farm_and_neighbours_of_15_mw_are_turbines(read, progress):
    assert read(rows_of("lon,lat,capacity_mw", "15", "15")).sizes.turbines.tolist() == [1, 1]
    assert read(rows_of("lon,lat,capacity_mw", "27")).sizes.turbines.tolist() == [9]
    assert "give only a farm's capacity" in said(progress, "warning")


def test_an_assumed_rotor_clears_the_ground(read, progress):
    sizes = read(rows_of("lon,lat,rated_kw,hub_m", "3000,40")).sizes
    assert sizes.with_usual_rotors("", progress).rotor < 80


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("FacilityStatus", ["Proposed", "In Service"]),
        ("DscFaseUsina", ["Construção não iniciada", "Operação"]),
        ("Status", ["im Gen.Verf.", "in Betrieb"]),
        ("Status", ["vor Inbetriebnahme", "in Betrieb"]),
        ("autorise,en_service", ["true,false", "true,true"]),
        ("in_service", ["no", "yes"]),
        ("demoli,en_service", ["1,1", "0,1"]),
        ("DscOrigemCombustivel", ["Hídrica", "Eólica"]),
        ("kind", ["Solar", "Wind"]),
    ],
)
def test_status_and_technology_are_also_known_by_their_values(read, header, cells):
    found = read(rows_of(f"{OURS},{header}", *(f"2000,90,140,{cell}" for cell in cells)))
    assert found.labels == ["2"] and not found.unused


@pytest.mark.parametrize(
    ("header", "cells"),
    [("owner", ["Solar AG", "Wind AG"]), ("site", ["Plant A", "Opera"]), ("built", [2001, 2002])],
)
def test_other_fields_are_not_taken_for_them(read, header, cells):
    found = read(rows_of(f"{OURS},{header}", *(f"2000,90,140,{cell}" for cell in cells)))
    assert len(found.labels) == 2


def test_small_farms_in_a_list_of_farms_may_share_a_place(read):
    lines = [f"{code},{LON},{LAT},2,1" for code in "AB"] + [f"C,{LON + 1},{LAT},16,8"]
    found = read("\n".join(["id,lon,lat,capacity_mw,NumberOfUnits", *lines]))
    assert found.sizes.turbines.tolist() == [1, 1, 8]


def test_dates_may_be_a_spreadsheets_days(read):
    header = f"{OURS},commissioning date,decommissioning date"
    found = read(rows_of(header, "2000,90,140,40616,", "2000,90,140,36328,43831"))
    assert found.year_built.tolist() == [2011]
