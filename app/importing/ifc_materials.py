"""Reads what a model's element is made of, and where the structural concrete lies among a slab's layers."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from .words import meaning_of

CONCRETE = "concrete"
Layer = tuple[str, float]


@dataclass(frozen=True)
class Material:
    """`meaning` is what the `names` say it is, or empty. `layers` are names and thicknesses in mm, and start from the
    level `first_at`, if the model says. One that is `mixed` has others beside its concrete, and no layers."""

    meaning: str
    names: tuple[str, ...]
    layers: tuple[Layer, ...]
    first_at: float | None
    mixed: bool

    @property
    def may_be_concrete(self) -> bool:
        return self.meaning in (CONCRETE, "")

    @property
    def is_clad(self) -> bool:
        """Whether it has finishes or masonry as well as concrete."""
        meanings = {meaning_of(name, "materials") for name in self.names}
        return CONCRETE in meanings and bool(meanings & {"finishes", "masonry"})

    @property
    def is_precast(self) -> bool:
        return {meaning_of(e, "concretes") for e in self.names if meaning_of(e, "materials") == CONCRETE} == {"precast"}


def material_of(element: Any, scale: float) -> Material:
    """`scale` is the mm in the file's unit."""
    import ifcopenshell.util.element
    import ifcopenshell.util.placement

    util: Any = ifcopenshell.util
    material, layers, first_at = util.element.get_material(element, should_skip_usage=True), list[Layer](), None
    if material and material.is_a("IfcMaterialLayerSet"):
        layers = [(_words(e.Material), (e.LayerThickness or 0.0) * scale) for e in material.MaterialLayers or ()]
        usage = util.element.get_material(element)
        if element.is_a("IfcSlab") and layers[1:] and usage.is_a("IfcMaterialLayerSetUsage"):
            placed = util.placement.get_local_placement(element.ObjectPlacement)
            first_at = float(placed[2][3] + placed[2][2] * (usage.OffsetFromReferenceLine or 0.0)) * scale
    names = [name for name, _ in layers] or list(map(_words, util.element.get_materials(element)))
    meanings = [meaning_of(name, "materials") for name in names]
    mixed = not layers and len(set(names)) > 1 and not all(meaning_of(name, "concretes") for name in names)
    mixed |= not layers and len(set(meanings)) > 1
    # The element's own name may say what its material's does not.
    meanings = list(filter(None, meanings)) or [meaning_of(f"{element.Name} {element.ObjectType}", "materials")]
    meaning = CONCRETE if CONCRETE in meanings else next((m for m in meanings if m != "finishes"), meanings[0])
    return Material(meaning, tuple(names), tuple(layers), first_at, mixed)


def _words(material: Any) -> str:
    return f"{material.Name or ''} {getattr(material, 'Category', None) or ''}".strip() if material else ""


def structural_layers(layers: Sequence[Layer]) -> Sequence[int]:
    """Returns the indexes of the structural concrete, or none if the layers do not say which that is.

    Only precast concrete and the in-situ concrete on it are added together. Any other two would be one layer if both
    were structural.
    """
    if len(layers) < 2:
        return range(len(layers))
    made = {n: meaning_of(e, "concretes") for n, (e, _) in enumerate(layers) if meaning_of(e, "materials") == CONCRETE}
    runs = [[index] for index, how in made.items() if how or len({layers[n][0] for n in made}) == 1]
    runs += ([a, b] for a, b in pairwise(made) if b == a + 1 and {made[a], made[b]} == {"precast", "in situ"})
    return max(runs, key=lambda run: sum(layers[index][1] for index in run), default=[])


def thickness_below(material: Material, top: float, soffit: float) -> float | None:
    """Returns that of the layers under the structural concrete, or None if the model does not say which way up they
    lie. Programs differ on the order of layers, so their names count first."""
    layers = material.layers
    if not (run := structural_layers(layers)) or len(run) == len(layers):
        return 0.0
    before, after = layers[: run[0]], layers[run[-1] + 1 :]
    first, last = ({meaning_of(name, "faces") for name, _ in side} for side in (before, after))
    top_first, soffit_first = "top" in first or "soffit" in last, "top" in last or "soffit" in first
    if top_first == soffit_first and material.first_at is not None:
        top_first, soffit_first = (abs(material.first_at - level) < 5 for level in (top, soffit))
    return None if top_first == soffit_first else sum(thickness for _, thickness in (after if top_first else before))
