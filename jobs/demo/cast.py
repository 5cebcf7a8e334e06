"""The demo's made-up customers. The first accounts each show one situation; the rest are ordinary."""

import random
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from contracts.open_accounts import ExistingAccount
from core.wording import search_words
from metering.exchange_meter import NewMeter
from tariffs.estimation import Method, Profile
from tariffs.periods import day_of_month
from tariffs.pricing import Terms
from tariffs.schedule import Service

ACCOUNTS = 300
FIRST_NUMBER = 100001
# The positions of those who stop paying early, and of those who stop at dates that leave some at each early stage.
DEBTORS = range(46, 54)
NEWLY_LATE = range(135, 156)
MADE_UP = {"en": "(made up)", "fr": "(nom fictif)"}
_CYCLE_DAYS = (3, 8, 12, 16, 21, 26, 31)
_GIVEN_NAMES = ("Amélie", "Benoît", "Chloé", "David", "Éloïse", "Farid", "Hugo", "Inès", "Khadija", "Léo", "Mei")
_FAMILY_NAMES = ("Bélanger", "Côté", "Diallo", "Émond", "Gagné", "Haddad", "Nguyen", "O'Neil", "Paré", "Roy", "Singh")
_STREETS = ("rue des Érables", "avenue du Ruisseau", "chemin de la Colline", "rue des Merles", "boulevard du Moulin")
_TRADES = ("Boulangerie", "Café", "Garage", "Clinique", "Quincaillerie")


@dataclass
class Character:
    account: ExistingAccount
    # The truth that the meter measures, and that the estimates try to find.
    habits: Profile
    read_every: int = 2
    # Months are counted from the demo's start.
    away_in: range = range(0)
    unread_in: range = range(0)
    misread_in: int | None = None
    exchanged_in: int | None = None
    stops_paying_in: int | None = None
    days_to_pay: int = 10


def cast(start: date) -> list[Character]:
    characters = [_ordinary(position, start) for position in range(ACCOUNTS)]
    for character, situation in zip(characters, _SITUATIONS, strict=False):
        situation(character)
    return characters


def _ordinary(position: int, start: date) -> Character:
    chance = random.Random(position)
    person = f"{chance.choice(_GIVEN_NAMES)} {chance.choice(_FAMILY_NAMES)}"
    business = position >= len(_SITUATIONS) and position % 9 == 0
    heating = position < len(_SITUATIONS) or position in DEBTORS or chance.random() < 0.9
    language = "en" if position % 4 == 0 else "fr"
    name = f"{chance.choice(_TRADES)} {person.split()[1]}" if business else person
    address = f"{position * 2 + 10}, {chance.choice(_STREETS)}, Val-Exemple (Québec)"
    cycle_day, size = chance.choice(_CYCLE_DAYS), chance.uniform(0.6, 1.4) * (5 if business else 1)
    account = ExistingAccount(
        number=str(FIRST_NUMBER + position),
        name=_made_up(name, language),
        # 555-0100 to 555-0199 are set aside for fiction.
        phone=f"{(819, 873, 343, 613)[position // 90]} 555-01{position % 90 + 10}",
        email=f"{'.'.join(search_words(name))}@example.com" if position % 3 == 0 else "",
        language=language,
        service_address=address,
        billing_address=address,
        start_date=day_of_month(start, cycle_day),
        cycle_day=cycle_day,
        use="other" if business else "domestic",
        heating=heating,
        daily_recorder=False,
        high_pressure=False,
        opening_balance=Decimal(0),
        terms=Terms("1" if business else "2"),
        meters=[NewMeter(f"G{520001 + position}", Decimal(chance.randrange(9000, 60000)), dials=5)],
    )
    habits = Profile(Method.OWN_HISTORY, 1.2 * size, 0.45 * size * heating, chance.choice((14.0, 15.0, 16.0, 17.0)))
    stops = 7 if position in DEBTORS else 12 + position % 3 if position in NEWLY_LATE else None
    return Character(account, habits, days_to_pay=chance.randint(4, 14), stops_paying_in=stops)


def _made_up(name: str, language: str) -> str:
    return f"{name} {MADE_UP[language]}"


def _meter(character: Character, **changes: object) -> None:
    character.account.meters[0] = character.account.meters[0]._replace(**changes)  # type: ignore[arg-type]


def _business(name: str, terms: Terms, daily_m3: float, *, meters: int = 1, read_every: int = 1) -> "Situation":
    def situation(character: Character) -> None:
        account, large = character.account, daily_m3 > 5000
        first = account.meters[0]._replace(
            dials=8, reading=Decimal(20_000_000), multiplier=Decimal(100 if large else 1)
        )
        character.account = account._replace(
            name=_made_up(name, account.language),
            email="",
            terms=terms,
            use="other",
            heating=False,
            high_pressure=large,
            daily_recorder=large,
            meters=[first._replace(number=first.number + "AB"[slot] * (meters > 1)) for slot in range(meters)],
        )
        character.habits = Profile(Method.OWN_HISTORY, daily_m3 / meters, daily_m3 / meters / 120, 15.0)
        character.read_every = read_every

    return situation


def _with(**changes: object) -> "Situation":
    return lambda character: vars(character).update(changes)


def _new_customer(character: Character) -> None:
    account = character.account
    character.account = account._replace(
        start_date=day_of_month(account.start_date, account.cycle_day, months_later=11)
    )


def _carried_debt(character: Character) -> None:
    character.account = character.account._replace(opening_balance=Decimal("184.20"))


Situation = Callable[[Character], None]
D = Decimal
_SITUATIONS: list[Situation] = [
    _with(),
    lambda character: _meter(character, unit="ccf", dials=4, reading=D(4200), pressure_factor=D("1.0213")),
    lambda character: _meter(character, reading=D(98_600)),
    _with(exchanged_in=11),
    _with(away_in=range(9, 12)),
    _with(misread_in=12, read_every=1),
    _with(unread_in=range(7, 15)),
    _with(stops_paying_in=10),
    _carried_debt,
    _new_customer,
    _business("Buanderie du Moulin", Terms("3", subscribed_m3=D(900), load_factor=D(90)), 620, read_every=2),
    _business("Serres de la Colline", Terms("4", Service.BUY_SELL, D(6000), D(75), mean_daily_m3=D(5000)), 4600),
    _business(
        "Papeterie du Ruisseau", Terms("5", Service.T_SERVICE, D(64_000), D(75), mean_daily_m3=D(50_500)), 48_000
    ),
    _business(
        "Cimenterie Val-Exemple", Terms("6", Service.SALES, D(300_000), D(70), D("2.10"), D(75_000_000)), 220_000
    ),
    _business("Autobus des Merles", Terms("7", Service.T_SERVICE, mean_daily_m3=D(290)), 240, meters=2),
    _business("Scierie des Érables", Terms("9", Service.SALES, D(40_000), D(60), None, D(9_000_000)), 25_000),
    _business("Fromagerie du Ruisseau", Terms("1"), 700),
]
