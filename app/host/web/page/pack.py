"""Packs the linked program, its scripts and the licences of what is in it into frustum-lab.html."""

import base64
import gzip
import re
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ASSETS = HERE.parents[3] / "assets"
BUILD, LICENCES = map(Path, sys.argv[1:3])
MOST_BYTES = 4_000_000
# What is built in from this system's own packages.
PACKAGES = "fonts-inter fonts-jetbrains-mono libglm-dev nlohmann-json3-dev libutfcpp-dev libstb-dev libtinygltf-dev emscripten"


def notices():
    files = sorted(LICENCES.iterdir()) + [Path("/usr/share/doc", name, "copyright") for name in PACKAGES.split()]
    files += [ASSETS / "notices.txt", Path("/usr/share/common-licenses/Apache-2.0")]
    return "\n\n".join(file.read_text() for file in files[-2:] + files[:-2] if file.exists())


def inside_script(text):
    return re.sub(r"<(/?script|!--)", r"<\\\1", text, flags=re.IGNORECASE)


binary = gzip.compress((BUILD / "frustum-lab.wasm").read_bytes(), mtime=0)
scripts = "\n".join((HERE / f"{name}.js").read_text() for name in ("storage", "files", "input", "host", "main"))
parts = {
    "icon": "data:image/svg+xml;base64," + base64.b64encode((ASSETS / "frustum-lab.svg").read_bytes()).decode(),
    "notices": inside_script(notices()),
    "binary": base64.b64encode(binary).decode(),
    "worker": inside_script((HERE / "worker.js").read_text()),
    "program": inside_script((BUILD / "frustum-lab.js").read_text()),
    "scripts": inside_script(scripts),
}
page = re.sub(r"@(\w+)@", lambda match: parts[match[1]], (HERE / "page.html").read_text()).encode()
if len(page) > MOST_BYTES:
    sys.exit(f"The page has {len(page)} bytes, and the limit is {MOST_BYTES}.")
(BUILD / "frustum-lab.html").write_bytes(page)
