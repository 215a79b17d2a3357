"""Prints, as JSON, what ezdxf finds in each DXF file named on the command line."""
import json
import sys

from ezdxf import recover


def audit(path):
    document, auditor = recover.readfile(path)
    space = document.modelspace()
    return {
        "problems": [entry.message for entry in auditor.errors + auditor.fixes],
        "layers": [layer.dxf.name for layer in document.layers],
        "texts": [text.plain_text() for text in space.query("TEXT")],
        "dimensions": [round(each.dxf.defpoint2.distance(each.dxf.defpoint3), 2) for each in space.query("DIMENSION")],
    }


print(json.dumps({path: audit(path) for path in sys.argv[1:]}))
