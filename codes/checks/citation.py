"""Says whom a message credits for a rule, so that Punchgraph's own conventions are never credited to a design code."""

from ...kernel import Rule, Step

PUNCHGRAPH = "Punchgraph"


def is_own_convention(rule: Rule | Step) -> bool:
    """Returns whether a rule's source is Punchgraph's conventions or one of its stud ranges, and not a document."""
    return rule.source.startswith(f"{PUNCHGRAPH}'s ")


def credited_to(rule: Rule | Step) -> str:
    """Returns the id of the pack that supplies a rule, or 'Punchgraph' for one of its own conventions."""
    return PUNCHGRAPH if is_own_convention(rule) else rule.pack
