"""What to estimate from where an address has too little history: similar accounts, then the default profile."""

from datetime import date, timedelta

from contracts.models import Use
from contracts.queries import ContractFacts
from core.bulk import fetch
from metering.queries import registers, weather_for
from tariffs.estimation import HISTORY_DAYS, Profile, default_profile, fit_profile, has_enough_history, typical_profile
from tariffs.periods import Period

_SAMPLE_SIZE = 40
_DOMESTIC_RATE = "2"

# The oldest contracts that have history. The choice must not depend on which accounts share a chunk.
_SIMILAR = """
    SELECT contract.metering_point_id FROM contracts_contract AS contract
    WHERE start_date <= %(on)s AND (end_date IS NULL OR end_date > %(on)s) AND coalesce(heating, true) = %(heating)s
      AND (SELECT rate FROM contracts_contractterms WHERE contract_id = contract.id AND effective_date <= %(on)s
           ORDER BY effective_date DESC LIMIT 1) = %(rate)s
      AND EXISTS (
          SELECT FROM metering_installation AS installation JOIN metering_reading AS reading USING (meter_id)
          WHERE installation.metering_point_id = contract.metering_point_id
            AND reading.status = 'accepted' AND reading.date <= %(on)s::date - 300
      )
    ORDER BY contract.id LIMIT %(size)s
"""


class FallbackProfiles:
    """Looks each kind of account up once, and only if it is needed."""

    def __init__(self, on: date) -> None:
        self._on = on
        self._typical: dict[tuple[str, bool], Profile | None] = {}

    def for_contract(self, contract: ContractFacts, *, slots: int) -> Profile:
        """For one of the metering point's `slots`."""
        terms, heating = contract.terms_on(self._on), contract.heating is not False
        if terms.subscribed_m3:
            daily_m3 = terms.subscribed_m3 * (terms.load_factor or 100) / 100 / slots
            return default_profile(heating=False, domestic=False, daily_m3=float(daily_m3))
        if (terms.rate, heating) not in self._typical:
            self._typical[terms.rate, heating] = self._find_typical(terms.rate, heating)
        domestic = contract.use == Use.DOMESTIC or (contract.use == Use.UNKNOWN and terms.rate == _DOMESTIC_RATE)
        profile = self._typical[terms.rate, heating] or default_profile(heating=heating, domestic=domestic)
        return profile._replace(
            base_m3_per_day=round(profile.base_m3_per_day / slots, 4),
            m3_per_degree_day=round(profile.m3_per_degree_day / slots, 4),
        )

    def _find_typical(self, rate: str, heating: bool) -> Profile | None:
        sample = fetch(_SIMILAR, on=self._on, rate=rate, heating=heating, size=_SAMPLE_SIZE)
        points = registers({point_id: self._on for (point_id,) in sample}, through=self._on)
        weather = weather_for(points, through=self._on)
        recent = Period(self._on - timedelta(days=HISTORY_DAYS), self._on)
        histories = [slots[0].history(recent) for slots in points.values() if len(slots) == 1]
        return typical_profile(
            [
                fit_profile(history, weather, lambda: default_profile(heating=heating, domestic=True))
                for history in histories
                if has_enough_history(history)
            ]
        )
