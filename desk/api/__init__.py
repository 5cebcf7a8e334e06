"""API routes that span the apps."""

from desk.api.accounts import Accounts
from desk.api.meters import Installations, Readings
from desk.api.work import WorkItems

ROUTES = {"accounts": Accounts, "installations": Installations, "readings": Readings, "work-items": WorkItems}
