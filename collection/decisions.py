"""The record of each step of an interruption."""

from collections.abc import Sequence
from datetime import date

from collection.models import Decision, Interruption
from tariffs.interruption import Condition
from tariffs.phrases import Phrase


def record_decision(
    interruption: Interruption,
    step: Decision.Step,
    on: date,
    by_id: int | None,
    *,
    conditions: Sequence[Condition] = (),
    reason: Phrase | None = None,
) -> None:
    found = [
        each._asdict() | {"statement": each.statement.to_json(), "evidence": each.evidence.to_json()}
        for each in conditions
    ]
    interruption.decisions.create(
        step=step, date=on, conditions=found, reason=reason and reason.to_json(), made_by_id=by_id
    )


def conditions_found(decision: Decision) -> list[Condition]:
    return [
        Condition(
            each["code"],
            each["article"],
            Phrase.from_json(each["statement"]),
            each["met"],
            Phrase.from_json(each["evidence"]),
        )
        for each in decision.conditions
    ]
