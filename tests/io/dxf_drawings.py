"""Writes seeded DXF drawings with ezdxf, and beside each the corners and area of the faces that ezdxf finds in it.

usage: dxf_drawings.py FOLDER COUNT
"""

import json
import random
import sys

import ezdxf
from ezdxf.math import Matrix44, Vec3
from ezdxf.render import MeshBuilder, forms

LAYERS = ["0", "Walls", "Off", "Frozen"]


def add_shape(layout, dice, has_mesh):
    def point():
        return Vec3(dice.uniform(-9, 9), dice.uniform(-9, 9), dice.uniform(-9, 9))

    common = {"layer": dice.choice(LAYERS + ["Walls"])}
    box = forms.cube().scale(dice.uniform(1, 3), 2, 1).translate(point())
    kind = dice.randrange(5 if has_mesh else 4)
    if kind == 0:
        layout.add_3dface([point(), point(), point()], dxfattribs=common)
    elif kind == 1:
        box.render_polyface(layout, dxfattribs=common)
    elif kind == 2:
        corner = point()
        corners = [corner + step for step in [(0, 0), (2, 0), (0.5, 1), (1.5, 1)]]
        layout.add_solid(corners, dxfattribs={**common, "extrusion": point().normalize()})
    elif kind == 3:
        grid = layout.add_polymesh((3, 2), dxfattribs=common)
        corner, along = point(), point()
        for row in range(3):
            start = point()
            for column in range(2):
                grid.set_mesh_vertex((row, column), corner + start + along * column)
    else:
        box.render_mesh(layout, dxfattribs=common)


def add_insert(layout, name, dice):
    def scale():
        return dice.choice([1, 1, -1, 2, 0.5])

    insert = layout.add_blockref(name, [dice.uniform(-20, 20) for _ in range(3)])
    insert.dxf.update({"rotation": dice.uniform(0, 360), "xscale": scale(), "yscale": scale(), "zscale": scale()})
    insert.dxf.layer = dice.choice(LAYERS + ["0", "Walls"])
    insert.dxf.extrusion = dice.choice([Vec3(0, 0, 1), Vec3(0, 0, -1), Vec3(0.01, 0, 1), Vec3(1, 2, 2)]).normalize()
    if dice.random() < 0.3:
        insert.grid((2, 3), (dice.uniform(5, 9), dice.uniform(-9, -5)))


def faces_of(layout, transform, inherited):
    for entity in layout:
        layer = inherited if entity.dxf.layer == "0" else entity.dxf.layer
        kind = entity.dxftype()
        if layer == "Frozen" or (layer == "Off" and kind != "INSERT"):
            continue
        if kind == "INSERT":
            for copy in entity.multi_insert():
                yield from faces_of(entity.block(), copy.matrix44() @ transform, layer)
            continue
        if kind in ("3DFACE", "SOLID"):
            faces = [entity.wcs_vertices()]
        else:
            mesh = MeshBuilder.from_mesh(entity) if kind == "MESH" else MeshBuilder.from_polyface(entity)
            faces = mesh.faces_as_vertices()
        for face in faces:
            yield list(transform.transform_vertices(face))


def area_of(face):
    return sum((face[i - 1] - face[0]).cross(face[i] - face[0]).magnitude for i in range(2, len(face))) / 2


def write_drawing(stem, seed):
    dice = random.Random(seed)
    version = ["R12", "R2000", "R2018"][seed % 3]
    drawing = ezdxf.new(version)
    drawing.layers.add("Walls", color=1)
    drawing.layers.add("Off").off()
    drawing.layers.add("Frozen").freeze()
    names = []
    for level in range(3):
        block = drawing.blocks.new(f"B{level}", base_point=[dice.uniform(-3, 3) for _ in range(3)])
        for _ in range(3):
            add_shape(block, dice, version != "R12")
        for name in names:
            add_insert(block, name, dice)
        names.append(block.name)
    model = drawing.modelspace()
    model.add_3dface([(0, 0, 0), (1, 0, 0), (0, 1, 0)])
    for name in names + names:
        add_shape(model, dice, version != "R12")
        add_insert(model, name, dice)
    drawing.layout().add_3dface([(0, 0, 0), (900, 0, 0), (0, 900, 0)])
    drawing.saveas(stem + ".dxf", fmt="bin" if seed % 2 else "asc")
    faces = list(faces_of(model, Matrix44(), "0"))
    with open(stem + ".json", "w", encoding="utf-8") as file:
        json.dump({"area": sum(map(area_of, faces)), "corners": [c.xyz for face in faces for c in face]}, file)


for number in range(int(sys.argv[2])):
    write_drawing(f"{sys.argv[1]}/{number}", number)
