"""Writes seeded surveys with ezdxf, each with a JSON of the lines and texts that ezdxf sees in it.

Usage: write-surveys.py FOLDER COUNT
"""

import json
import random
import sys

import ezdxf
from ezdxf import path
from ezdxf.addons.drawing import RenderContext
from ezdxf.math import OCS, Matrix44, Vec3
from ezdxf.tools.text import plain_mtext

GROUND = Vec3(-700_000, -1_050_000, 300)
LAYERS = ["0", "0", "0", "ON", "ON", "OFF", "FROZEN"]
UNITS = {6: 1, 4: 1000, 5: 100, 14: 10}
TEXTS = ["šachta", "%%c300 45%%d", "%%ules%%u %%p5", "příkop č. 7"]
PARAGRAPHS = [
    r"{\fArial|b1;\C1;louka}\Ppole",
    r"\A1;sloup^Ibeton^Jžlab",
    r"DN \S1/2; \{a\} \Lkm\l \H0.5x;7",
    "dlouhá poznámka " * 20,
]
pick, between = random.choice, random.uniform


def normal():
    slope = Vec3(between(-0.03, 0.03), between(-0.03, 0.03), pick([1, -1]))
    return pick([Vec3(0, 0, 1), Vec3(0, 0, -1), slope, Vec3(between(-1, 1), between(-1, 1), 0.6)]).normalize()


def add_hatch(layout, flat, size, attributes):
    hatch = layout.add_hatch(dxfattribs=attributes)
    hatch.set_pattern_fill("ANSI31", scale=size)
    hatch.set_seed_points([flat()])
    hatch.paths.add_polyline_path([(*flat(), pick([0, between(-1, 1)])) for _ in range(4)])
    edges = [hatch.paths.add_edge_path() for _ in range(4)]
    corners = [flat() for _ in range(3)]
    for index in range(3):
        edges[0].add_line(corners[index - 1], corners[index])
    edges[1].add_arc(flat(), 5 * size, between(0, 170), between(190, 350), ccw=pick([True, False]))
    edges[2].add_ellipse(flat(), (4 * size, 3 * size), 0.4, between(0, 170), between(190, 350), ccw=pick([True, False]))
    edges[3].add_spline(control_points=[flat() for _ in range(4)], knot_values=[0] * 4 + [1] * 4, weights=[1, 2, 0.5, 1])
    for each in edges[1:]:
        curve = path.from_hatch_edge_path(each)
        each.add_line(curve.end.vec2, curve.start.vec2)


def fill(layout, centre, size, blocks):
    """One entity of each kind, each in a plane of its own."""
    for kind in range(14 + 2 * bool(blocks)):
        common = {"layer": pick(LAYERS)}
        plane = {**common, "extrusion": normal()}
        ocs = OCS(plane["extrusion"])
        world = lambda: centre + Vec3(between(-20, 20), between(-20, 20), between(-3, 3)) * size
        own = ocs.from_wcs(world())
        flat = lambda: (own.x + between(-9, 9) * size, own.y + between(-9, 9) * size)
        level = (0, 0, own.z)
        if kind == 0:
            layout.add_line(world(), world(), plane)
        elif kind == 1:
            layout.add_arc(own, between(1, 80) * size, between(0, 360), between(0, 360), dxfattribs=plane)
        elif kind == 2:
            layout.add_circle(own, between(1, 9) * size, plane)
        elif kind == 3:
            points = [(*flat(), pick([0, between(-2, 2)])) for _ in range(4)]
            layout.add_lwpolyline(points, "xyb", close=pick([True, False]), dxfattribs={**plane, "elevation": own.z})
        elif kind == 4:
            points = [(*flat(), between(-1, 1)) for _ in range(3)]
            layout.add_polyline2d(points, format="xyb", dxfattribs={**plane, "elevation": level})
        elif kind == 5:
            layout.add_polyline3d([world() for _ in range(4)], dxfattribs=common)
        elif kind == 6:
            axis = ocs.to_wcs(Vec3.from_angle(between(0, 6), 8 * size))
            layout.add_ellipse(world(), axis, between(0.2, 1), between(0, 3), between(3.2, 6), plane)
        elif kind == 7:
            points = [world() for _ in range(6)]
            layout.add_rational_spline(points, [between(0.5, 2) for _ in points], dxfattribs=common)
        elif kind == 8:
            spline = layout.add_spline([world() for _ in range(5)], dxfattribs=common)
            spline.dxf.start_tangent, spline.dxf.end_tangent = normal(), normal()
        elif kind == 9:
            layout.add_solid([(*flat(), own.z) for _ in range(4)], plane)
        elif kind == 10:
            add_hatch(layout, flat, size, {**plane, "elevation": level})
        elif kind == 11:
            layout.add_text(pick(TEXTS), dxfattribs={**plane, "insert": own, "height": size, "rotation": between(0, 360)})
        elif kind == 12:
            sizes = {"char_height": size, "width": pick([0, 30]) * size}
            layout.add_mtext(pick(PARAGRAPHS), {**plane, **sizes, "insert": world()})
        elif kind == 13:
            style = {"dimtxt": size, "dimasz": size, "dimblk": pick(["", "ARCHTICK"])}
            layout.add_aligned_dim(world().vec2, world().vec2, 3 * size, override=style, dxfattribs=common).render()
        else:
            scales = {f"{axis}scale": pick([1, -1, between(0.5, 2)]) * size for axis in "xyz"}
            insert = layout.add_blockref(pick(blocks), own, {**plane, **scales, "rotation": between(0, 360)})
            insert.add_attrib("A", pick(TEXTS), own, {**plane, "layer": pick(LAYERS), "flags": pick([0, 0, 1])})
            mtext = ezdxf.entities.MText.new(dxfattribs={"insert": world(), "char_height": size})
            mtext.text = pick(PARAGRAPHS[:3])
            insert.add_attrib("B", "", dxfattribs={"layer": pick(LAYERS)}).set_mtext(mtext, graphic_properties=False)
            if random.random() < 0.2:
                insert.grid((2, 2), (15 * size, 25 * size))


def curves_of(entity, size):
    kind = entity.dxftype()
    if kind == "HATCH":
        return [list(each.flattening(0.002 * size)) for each in path.from_hatch(entity)]
    if kind == "SPLINE" and entity.fit_point_count() > 0:
        points = Vec3.list(entity.fit_points)
        curve = ezdxf.math.fit_points_to_cad_cv(points, [entity.dxf.start_tangent, entity.dxf.end_tangent], "chord")
        return [list(curve.approximate(500))]
    if kind == "SPLINE":
        return [list(entity.construction_tool().approximate(500))]
    if kind in ("ARC", "CIRCLE", "ELLIPSE"):
        return [list(entity.flattening(0.002 * size))]
    return [list(path.make_path(entity).flattening(0.002 * size))]


def look(context, entities, matrix, size, seen):
    on_ground = lambda point: list((matrix.transform(point) / seen["unit"]).vec2)
    for entity in entities:
        kind = entity.dxftype()
        properties = context.resolve_all(entity)
        # ezdxf's viewer shows a block on a frozen layer, which CAD does not.
        if not properties.is_visible or entity.doc.layers.get(properties.layer).is_frozen():
            continue
        if kind in ("INSERT", "DIMENSION"):
            context.push_state(properties)
            if kind == "DIMENSION":
                look(context, [each for each in entity.get_geometry_block() if each.dxftype() != "POINT"], matrix, size, seen)
            else:
                for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                    constant = [each for each in copy.block() if each.dxftype() != "ATTDEF" or each.is_const]
                    look(context, constant, copy.matrix44() @ matrix, 1, seen)
                    look(context, copy.attribs, matrix, size, seen)
            context.pop_state()
        elif kind == "MTEXT" or (kind == "ATTRIB" and entity.has_embedded_mtext_entity):
            text = (entity if kind == "MTEXT" else entity.virtual_mtext_entity()).text
            seen["words"] += plain_mtext(text).split()
        elif kind in ("TEXT", "ATTRIB", "ATTDEF"):
            seen["words"] += entity.plain_text().split()
            up = Vec3.from_deg_angle(entity.dxf.rotation + 90, entity.dxf.height)
            seen["starts"].append([on_ground(entity.ocs().to_wcs(entity.dxf.insert + by)) for by in (Vec3(), up)])
        else:
            seen["lines"] += [[on_ground(point) for point in curve] for curve in curves_of(entity, size)]


def write(name, seed):
    random.seed(seed)
    units = pick(list(UNITS))
    size = UNITS[units]
    drawing = ezdxf.new("R2018", units=units)
    drawing.layers.add("ON")
    drawing.layers.add("OFF").off()
    drawing.layers.add("FROZEN").freeze()
    if seed % 3 == 0:
        drawing.layers.get("0").freeze()
    for block, inner in (("INNER", []), ("OUTER", ["INNER"])):
        layout = drawing.blocks.new(block, base_point=(between(-5, 5), between(-5, 5), between(-5, 5)))
        fill(layout, Vec3(), 1, inner)
        layout.add_attdef("A", (1, 1), "výchozí")
        layout.add_attdef("C", (2, 2), "stálý", dxfattribs={"flags": 2})
    for _ in range(2):
        fill(drawing.modelspace(), GROUND * size, size, ["INNER", "OUTER"])
    drawing.saveas(f"{name}.dxf")

    drawing = ezdxf.readfile(f"{name}.dxf")
    context = RenderContext(drawing)
    context.set_current_layout(drawing.modelspace())
    seen = {"unit": size, "lines": [], "words": [], "starts": []}
    look(context, drawing.modelspace(), Matrix44(), size, seen)
    with open(f"{name}.json", "w") as file:
        file.write(json.dumps(seen))


for number in range(int(sys.argv[2])):
    write(f"{sys.argv[1]}/{number}", number)
