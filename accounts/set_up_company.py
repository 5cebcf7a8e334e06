"""The company that issues an installation's bills."""

from datetime import date

from django.db import transaction

from accounts.models import Company
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.phrases import Phrase


def distributor() -> Company | None:
    return Company.objects.filter(is_pipeline=False).order_by("id").first()


def distributor_or_placeholder(*, on: date) -> Company:
    """A trial can be billed before the company's details are in. Its bills say that they are not for mailing."""
    if company := distributor():
        return company
    message = Phrase("Enter the company's name, telephone numbers and tax numbers. Until then, bills are specimens.")
    raise_work_items([Concern(WorkItem.Kind.COMPANY_DETAILS, message)], on=on)
    return Company.objects.create(
        name="Gaz Exemple",
        address="1, rue Exemple, Gatineau (Québec)",
        phone="819 555-0100",
        emergency_phone="819 555-0199",
        gst_number="000000000 RT0001",
        qst_number="0000000000 TQ0001",
        standing=Company.Standing.PLACEHOLDER,
    )


@transaction.atomic
def save_company(company: Company) -> None:
    if company.standing == Company.Standing.PLACEHOLDER:
        company.standing = Company.Standing.REAL
        resolve_work_items(WorkItem.Kind.COMPANY_DETAILS)
    company.save()
