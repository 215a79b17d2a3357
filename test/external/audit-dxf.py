"""Prints, as JSON, what ezdxf finds in each DXF file named on the command line."""
import json
import sys

from ezdxf import recover


def label(dimension):
    return "".join(text.plain_text() for text in dimension.get_geometry_block().query("TEXT MTEXT"))


def measure(dimension):
    """Its length, its label as we drew it, and its label once it is drawn anew from its definition."""
    drawn = label(dimension)
    # ezdxf fills in `<>` only where it stands alone, and measures along the angle even when aligned.
    dimension.dxf.angle = (dimension.dxf.defpoint3 - dimension.dxf.defpoint2).angle_deg
    override, dimension.dxf.text = dimension.dxf.text, "<>"
    dimension.render()
    length = round(dimension.dxf.defpoint2.distance(dimension.dxf.defpoint3), 2)
    return {"length": length, "drawn": drawn, "regenerated": override.replace("<>", label(dimension))}


def audit(path):
    document, auditor = recover.readfile(path)
    space = document.modelspace()
    return {
        "problems": [entry.message for entry in auditor.errors + auditor.fixes],
        "layers": [layer.dxf.name for layer in document.layers],
        "texts": [text.plain_text() for text in space.query("TEXT")],
        "dimensions": [measure(each) for each in space.query("DIMENSION")],
    }


print(json.dumps({path: audit(path) for path in sys.argv[1:]}))
