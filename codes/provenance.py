"""What a result must say about the packs that it rests on."""

from .connection import Connection
from .outcome import Outcome


def leading_warnings(connection: Connection, outcome: Outcome) -> list[str]:
    """Those that stand before all others, overrides included."""
    return []


def pack_warnings(connection: Connection) -> list[str]:
    """Those that follow the overrides."""
    return [
        f"The pack {pack.id} is provisional: it has not been checked against a published worked example."
        for pack in connection.stack.packs
        if pack.status == "provisional"
    ]
