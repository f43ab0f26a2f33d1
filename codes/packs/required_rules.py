"""The names that a stack must define to be a punching code, checked when it is loaded."""

from collections.abc import Iterator

from ...kernel import Kind, Problem, Rule, Stack, Type, number, suggest, text
from .drawn_perimeters import drawing_problems
from .patterns import PATTERNS
from .plugins import pattern_in
from .primitives import CANDIDATES, COUNT, MM, RAILS, SITE, SURVEY

_TAGS = STRENGTH, EXTENT, AREA = "strength", "extent", "area"

REQUIRED_RULES = {"site": SITE, "reinforcement": text(), "placed": SITE, "candidates": CANDIDATES, "location": text()}
REQUIRED_FOR_STUDS = {
    "patterns": Type("texts"),
    "patterns_tried": Type("texts"),
    "pattern": text(),
    "rails": RAILS,
    "survey": SURVEY,
    "stud_diameters": Type("numbers", MM.dimension),
    "layout_steel": number("mm3"),
    "rail_section": number("mm2"),
    "most_studs": COUNT,
    **dict.fromkeys(("stud_diameter", "stud_height", "head_diameter", "rail_overhang"), MM),
    **dict.fromkeys(("s_0_min", "s_0_preferred", "s_r_min", "s_r_max", "spacing_step"), MM),
}
# The program reads these where a stack defines them: DRAWING_RULES for a layout, LINK_RULES to say what links to
# provide, and SETTINGS for the verdict and remedies.
CUTTING_RULES = ("strip_cover", "cut_overhang")
STEEL_RULES = ("stud_yield_strength", "stud_specification", "head_thickness", "rail_strips", "rail_thickness")
DRAWING_RULES = (
    *("rail_width", "rail_placing", "stud_foot", "stud_foot_thick", "stud_height_thick", "step_clearance"),
    *CUTTING_RULES,
    *STEEL_RULES,
)
LINK_RULES = ("n_sr", "link_area", "link_first", "link_spacing", "link_angle")
# Where these have values too, the links are closed ties in strips, and `link_area` is that of one leg.
TIE_RULES = ("tie_size_x", "tie_size_y", "tie_yield_strength")
LEG_DIAMETERS = "link_diameters"
SETTINGS = ("cautious", "caution_margin", "usual_support_max", "usual_rho_max")
CAUTIOUS, CAUTION_MARGIN, USUAL_SUPPORT_MAX, USUAL_RHO_MAX = SETTINGS
# Without these, the search looks for the least steel at every step of spacing.
FAMILY_RULES = (
    "layout_cost",
    "coarse_step",
    "s_r_usual",
    "angle_step",
    "rows_tried",
    "near_rows",
    "s_r_max_near",
    "most_reach",
)
# Rules without this were written for square sites alone.
IRREGULARITY = "irregularity"
_SET_BY_THE_PROGRAM = ("site", "reinforcement", "pattern", "rails", "stud_diameter")


def search_rules(stack: Stack, pattern: str | None = None) -> list[str]:
    """Returns the rules that the search for a layout reads, with one pattern or with any."""
    parameters = (name for found in PATTERNS.values() if pattern in (None, found.name) for name in found.parameters)
    names = (*REQUIRED_FOR_STUDS, *map(stack.shipped_name, (*FAMILY_RULES, LEG_DIAMETERS)), *parameters)
    return [name for name in dict.fromkeys(names) if name in stack.rules]


def required_rule_problems(stack: Stack) -> Iterator[Problem]:
    top = stack.packs[-1].place("pack")
    wanted = dict(REQUIRED_RULES)
    if "patterns" in stack.rules:
        wanted |= REQUIRED_FOR_STUDS
        lists = [stack.rules[name] for name in ("patterns", "patterns_tried") if name in stack.rules]
        for rule, name in ((r, name) for r in lists for branch in r.branches for name in branch.constant or ()):
            if name in PATTERNS:
                wanted |= pattern_in(stack, name).parameters
            else:
                yield Problem(rule.place, "unknown_name", f"there is no pattern {name!r}", suggest(name, PATTERNS))
    for name, kind in wanted.items():
        if name not in stack.rules:
            yield Problem(top, "missing", f"the rules do not define {name}", f"Add it, as {kind}.")
        elif not kind.accepts(stack.types[name]):
            yield Problem(stack.rules[name].place, "type", f"{name} is {stack.types[name]}", f"Make it {kind}.")
        elif name in _SET_BY_THE_PROGRAM and not stack.rules[name].takes_input:
            yield Problem(stack.rules[name].place, "type", f"{name} is set by the program", "Make it an input.")
    for check in stack.by_kind[Kind.CHECK]:
        for tag in sorted(set(check.tags) - {*_TAGS}):
            yield Problem(check.place, "choice", f"there is no tag {tag!r}", suggest(tag, _TAGS))
    yield from drawing_problems(stack)
    if not any(STRENGTH in check.tags for check in stack.by_kind[Kind.CHECK]):
        yield Problem(top, "missing", "the rules hold no check of strength", f"Add one with 'tags: [{STRENGTH}]'.")


def is_untagged_check_of_force(check: Rule, stack: Stack) -> bool:
    """Such a check, of a force or a stress, is set out on the sheet and holds for a group as one of strength does."""
    return not check.tags and stack.unit(check.name).dimension.force != 0
