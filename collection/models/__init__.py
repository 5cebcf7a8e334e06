from collection.models.arrangements import Agreement, Hold
from collection.models.interruptions import Decision, Interruption
from collection.models.notices import Contact, LateCharge, Notice, NoticeSequence, Watch

__all__ = [
    "Agreement",
    "Contact",
    "Decision",
    "Hold",
    "Interruption",
    "LateCharge",
    "Notice",
    "NoticeSequence",
    "Watch",
]
