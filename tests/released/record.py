"""Records what a release made and promised. Run it with that release installed: python record.py CHECKOUT"""

import importlib
import inspect
import json
import lzma
import os
import re
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent

# What the release's pages and examples tell a programmer to import.
DOCUMENTED = {
    "punchgraph": "design check rationalise Case Result ConnectionResult Status",
    "punchgraph.app.api": "Upload design read WorkError",
    "punchgraph.app.reports.outputs": "report_html report_pdf parts_xlsx summary_xlsx result_json parts_csv plan_svg "
    "section_svg drawing_dxf files_of",
    "punchgraph.app.reports.document": "TitleBlock",
    "punchgraph.app.reports.parts": "marks_of",
    "punchgraph.codes.patterns": "Pattern",
    "punchgraph.codes.primitives": "MM SITE",
    "punchgraph.codes.upkeep.overview": "list_packs select describe national_tables difference impact rule_graph",
    "punchgraph.codes.upkeep.audit": "audit",
    "punchgraph.codes.upkeep.starter": "start_annex",
    "punchgraph.codes.upkeep.ledger": "record unrecorded",
    "punchgraph.codes.upkeep.comparison": "compare",
    "punchgraph.codes.upkeep.stored": "read_stored parse_stored",
    "punchgraph.codes.upkeep.verification": "verify",
    "punchgraph.geometry.patterns.arrangement": "Arrangement Studding",
    "punchgraph.geometry.rails": "Rail",
    "punchgraph.geometry.site": "Shape Site",
    "punchgraph.kernel": "Primitive InputError number",
}
# Each stored result: its source, and the further arguments of design().
RESULTS = {
    **{name: (f"examples/{name}.yaml", {}) for name in ("internal", "edge-opening", "links", "as3600", "floor")},
    "rail-by-rail": ("examples/rail-by-rail.yaml", {}),
    "schedule": ("cases/schedule.csv", {}),
    "faults": ("cases/faults.yaml", {}),
    "office": ("examples/internal.yaml", {"code": "office-annex", "rules": "examples/office"}),
    "annex": ("packs/add-an-annex/column.yaml", {"rules": "packs/add-an-annex/my-rules"}),
    "code": ("packs/add-a-code/column.yaml", {"rules": "packs/add-a-code/my-rules"}),
}


def parameters(found):
    """Each as [name, kind, whether it may be left out]. Only functions, and classes that a user builds, have them."""
    built = ("Upload", "TitleBlock", "Pattern", "Arrangement", "Primitive")
    if not inspect.isfunction(found) and getattr(found, "__name__", "") not in built:
        return []
    return [[p.name, p.kind.name, p.default is not p.empty] for p in inspect.signature(found).parameters.values()]


def commands(command=None, path=()):
    """The flags of each command, and the number of its arguments."""
    if command is None:
        from punchgraph.app.cli.main import app
        from typer.main import get_command

        command = get_command(app)
    flags = [flag for each in command.params if each.param_type_name == "option" for flag in each.opts]
    arguments = sum(each.param_type_name == "argument" for each in command.params)
    found = {" ".join(path): {"flags": sorted(flags), "arguments": arguments}}
    for name, inner in getattr(command, "commands", {}).items():
        found |= commands(inner, (*path, name))
    return found


def routes():
    from punchgraph.app.web.server import create_app

    paths = create_app().openapi()["paths"]
    return sorted(f"{method.upper()} {path}" for path, methods in paths.items() for method in methods)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8", newline="\n")


def main(checkout):
    import punchgraph
    from punchgraph.codes.upkeep import ledger

    os.chdir(HERE)
    docs = checkout / "docs"
    for guide in ("add-an-annex", "add-a-code"):
        for block in blocks(docs / f"{guide}.md", "yaml"):
            write(Path("packs", guide, block.splitlines()[0].removeprefix("# ")), block)
        ledger.record(Path("packs", guide, "my-rules"))
    for block in blocks(docs / "rule-language.md", "yaml"):
        write(Path("packs", "rule-language", f"{block.split()[1]}.yaml"), block)
    for name, (source, options) in RESULTS.items():
        result = punchgraph.design(source, **options)
        assert result.exit_status < 2, result.errors
        Path("results").mkdir(exist_ok=True)
        Path("results", f"{name}.json.xz").write_bytes(lzma.compress(json.dumps(result.to_dict()).encode()))
    pages = (checkout / "README.md", docs / "results.md", docs / "outputs.md")
    promised = {
        "python": {
            f"{module}:{name}": parameters(getattr(importlib.import_module(module), name))
            for module, names in DOCUMENTED.items()
            for name in names.split()
        },
        "commands": commands(),
        "routes": routes(),
        "samples": {page.name: blocks(page, "python")[0] for page in pages},
    }
    lines = (f" {json.dumps(key)}: {compact(section)}" for key, section in promised.items())
    write(Path("interface.json"), "{\n" + ",\n".join(lines) + "\n}\n")


def compact(section):
    """A line for each entry."""
    if isinstance(section, list):
        return "[\n" + ",\n".join(f"  {json.dumps(item)}" for item in section) + "\n ]"
    return "{\n" + ",\n".join(f"  {json.dumps(key)}: {json.dumps(item)}" for key, item in section.items()) + "\n }"


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
