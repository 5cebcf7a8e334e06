"""E-mail that carries a link with power in it. It goes straight to the mail server, and is never kept."""

from datetime import timedelta

from django.core.mail import send_mail
from django.utils.translation import gettext as _

from accounts.set_up_company import distributor
from core.throttle import count_try
from core.wording import labelled
from tariffs.phrases import Phrase, Refusal

LINK_LASTS = timedelta(hours=24)


def send_link(email: str, *, subject: str, text: str, link: str) -> None:
    count_try("mail-to", email, most_an_hour=5)
    tell(email, subject, text, link, _("If it was not you, ignore this message. Nothing has changed."))


def tell(email: str, subject: str, *paragraphs: str) -> None:
    subject = " ".join(labelled(distributor() or "Gasbook", subject).split())
    try:
        send_mail(subject, "\n\n".join(paragraphs) + "\n", None, [email])
    except OSError:
        raise Refusal(Phrase("We could not send the e-mail. Check the address, or try again later.")) from None
