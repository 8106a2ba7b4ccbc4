"""Tells scripts/test about FreeCAD's Python: its `version`, its `prefix`, or whether it has the test `libraries`."""

import sys
from importlib.util import find_spec

if __name__ == "__main__":
    if sys.argv[1] == "libraries":
        sys.exit(
            not all(
                find_spec(name)
                for name in ("numpy", "pytest", "hypothesis", "ezdxf", "PIL", "pip", "setuptools", "wheel")
            )
        )
    print(
        "FACT=" + {"version": f"{sys.version_info.major}.{sys.version_info.minor}", "prefix": sys.prefix}[sys.argv[1]]
    )
