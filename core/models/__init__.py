from core.models.configuration import ClosingDay, TariffVersion
from core.models.letters import Delivery, DeliveryState, Letter, PrintBatch
from core.models.submissions import Submission, Upload
from core.models.work import WorkItem

__all__ = [
    "ClosingDay",
    "Delivery",
    "DeliveryState",
    "Letter",
    "PrintBatch",
    "Submission",
    "TariffVersion",
    "Upload",
    "WorkItem",
]
