"""The form in which an annex is entered: its parent's national parameters, each beside what the annex makes of it."""

from pydantic import BaseModel

from ....codes.pack_tools.annex_form import Fields, read_form
from ....codes.packs.catalogue import Catalogue
from ....kernel import InputError
from .rules_sheet import RuleView, rule_view_of


class Parameter(BaseModel):
    """`fields` has a value for each case of the `present` rule, and is null where only the text can show the change."""

    present: RuleView
    fields: Fields | None


class ParameterForm(BaseModel):
    """Where a form cannot hold the text, `refusal` says why. `others` name the text's further rules."""

    header: dict[str, str] = {}
    parameters: list[Parameter] = []
    others: list[str] = []
    refusal: str = ""


def parameter_form_of(text: str, catalogue: Catalogue) -> ParameterForm:
    try:
        form = read_form(text, catalogue)
    except InputError as error:
        return ParameterForm(refusal=str(error))
    parameters = [
        Parameter(present=rule_view_of(form.parent, form.parent.rules[name]), fields=fields)
        for name, fields in form.parameters.items()
    ]
    return ParameterForm(header=form.header, parameters=parameters, others=list(form.others))
