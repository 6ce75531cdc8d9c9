"""A program that fills a layout with JSON, as a PDF or a PNG.

It imports nothing of the app, to start quickly.
"""

import sys
from typing import Any

if __name__ == "__main__":
    import typst

    layout, format = sys.argv[1:]
    options: dict[str, Any] = {"format": format, "ppi": 72, "sys_inputs": {"data": sys.stdin.read()}}
    if format == "strict":
        options |= {"format": "pdf", "pdf_standards": "a-2b"}
    sys.stdout.buffer.write(typst.compile(layout, **options))
