"""The bodies of the requests that read a short text which the user is typing."""

from typing import Annotated

from pydantic import BaseModel, Field

from ....kernel import SI, UnitSystem
from .request_bodies import OfCase

TypedText = Annotated[str, Field(max_length=200)]


class FindRequest(OfCase):
    """Asks which entries of a trace under a load match a symbol, a clause or some words."""

    text: TypedText
    load: str | None = None


class BarsRequest(BaseModel):
    """Asks what a designation such as H16@150 stands for, in a case of these units."""

    text: TypedText
    units: UnitSystem = SI
