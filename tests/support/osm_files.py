"""Overpass's elements as a file of OpenStreetMap's own."""

from support.open_data import ELEMENTS


def as_osm_file(path, elements=ELEMENTS):
    nodes, others = {}, []

    def way(number, points, tags=""):
        ids = [nodes.setdefault((p["lon"], p["lat"]), 1000 + len(nodes)) for p in points]
        others.append(
            (
                0,
                number,
                f'<way id="{number}">' + "".join(f'<nd ref="{n}"/>' for n in ids) + f"{tags}</way>",
            )
        )

    for each in elements:
        number, tags = (
            each["id"],
            "".join(f'<tag k="{k}" v="{v}"/>' for k, v in each["tags"].items()),
        )
        if each["type"] == "node":
            others.append(
                (
                    -1,
                    number,
                    f'<node id="{number}" lon="{each["lon"]}" lat="{each["lat"]}">{tags}</node>',
                )
            )
        elif each["type"] == "way":
            way(number, each["geometry"], tags)
        else:
            members = list(enumerate((m for m in each["members"] if m["type"] == "way"), 100))
            for own, member in members:
                way(own, member["geometry"])
            listed = "".join(
                f'<member type="way" ref="{n}" role="{m["role"]}"/>' for n, m in members
            )
            others.append((1, number, f'<relation id="{number}">{listed}{tags}</relation>'))
    others += [(-1, n, f'<node id="{n}" lon="{x}" lat="{y}"/>') for (x, y), n in nodes.items()]
    path.write_text(
        '<?xml version="1.0"?>\n<osm version="0.6">'
        + "\n".join(text for *_, text in sorted(others))
        + "</osm>"
    )
    return path
