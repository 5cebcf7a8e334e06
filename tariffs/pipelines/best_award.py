"""The award that brings in the most. Minimums, conditions and shared pipe put it beyond ranking, so HiGHS finds it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from tariffs.phrases import Phrase, Refusal

_OPTIONS = {"mip_rel_gap": 0.0, "mip_abs_gap": 1e-7, "mip_feasibility_tolerance": 1e-9, "time_limit": 25.0}


class Candidate(NamedTuple):
    key: int
    worth: Decimal
    # It takes nothing, or from the least to the most.
    least: int
    most: int
    places: Sequence[Any]
    condition: int | None


def most_revenue(candidates: Sequence[Candidate], room: Mapping[Any, int]) -> dict[int, int]:
    if not any(each.places or each.condition is not None for each in candidates):
        return {each.key: each.most for each in candidates}
    # Only a process that awards capacity pays for loading it.
    from highspy import Highs, HighsModelStatus

    solver: Any = Highs()  # type: ignore[no-untyped-call]
    solver.silent()
    for name, value in _OPTIONS.items():
        solver.setOptionValue(name, value)
    taken = {each.key: solver.addIntegral(0, each.most) for each in candidates}
    accepted = {each.key: solver.addBinary() for each in candidates}
    using = defaultdict(list)
    for each in candidates:
        solver.addConstr(taken[each.key] >= each.least * accepted[each.key])
        solver.addConstr(taken[each.key] <= each.most * accepted[each.key])
        if each.condition is not None:
            solver.addConstr(accepted[each.key] <= accepted.get(each.condition, 0))
        for place in each.places:
            using[place].append(each.key)
    for place, keys in using.items():
        solver.addConstr(solver.qsum(taken[key] for key in keys) <= room[place])
    solver.maximize(solver.qsum(float(each.worth) * taken[each.key] for each in candidates))
    if solver.getModelStatus() != HighsModelStatus.kOptimal:
        raise Refusal(Phrase("The best award could not be proved in time. Nothing was awarded."))
    best = {key: round(solver.val(variable)) for key, variable in taken.items()}
    # The solver works in floating point.
    assert all(sum(best[key] for key in keys) <= room[place] for place, keys in using.items())
    assert all(not best[each.key] or each.least <= best[each.key] <= each.most for each in candidates)
    return best
