"""Shows that a document drawn by a worker is served by a process that shares no file with it."""

from collections.abc import Iterator

from accounts.add_user import add_user
from accounts.manage_staff import make_token
from accounts.models import Role
from benchmarks.faults import children
from benchmarks.faults.outcome import attachments
from benchmarks.faults.rig import Rig
from billing.models import Bill
from core.models import Letter, PrintBatch


def served_elsewhere(rig: Rig) -> dict[str, bool]:
    """After a mailing: for each document, whether a new process in a new home gives the bytes that a worker drew."""
    drawn = dict(_drawn_by_workers(rig))
    files = {address: rig.folder / f"served-{n}.pdf" for n, address in enumerate(drawn)}
    reader = add_user(email="admin@example.com", name="", role=Role.ADMIN, password=None)
    rig.start(children.serve, make_token(reader, name="Faults"), files).join()
    return {address: file.exists() and file.read_bytes() == drawn[address] for address, file in files.items()}


def _drawn_by_workers(rig: Rig) -> Iterator[tuple[str, bytes]]:
    for model, route in ((PrintBatch, "print-batches"), (Letter, "letters")):
        for pk, pdf in model.objects.exclude(pdf=None).values_list("pk", "pdf")[:1]:
            yield f"/api/v1/{route}/{pk}/pdf/", bytes(pdf or b"")
    mailed = {name: pdf for message in rig.mail.messages for name, pdf in attachments(message).items()}
    bill = Bill.objects.filter(deliveries__state="emailed").latest("pk")
    yield f"/api/v1/bills/{bill.pk}/pdf/", mailed[f"{bill.number}.pdf"]
