from metering.models.field_work import FieldOrder, SealReason, Shutoff, Verification
from metering.models.meters import (
    Installation,
    Meter,
    MeteringPoint,
    Reading,
    ReadingSource,
    ReadingStatus,
    ServiceAddress,
)
from metering.models.surroundings import DailyTemperature, HeatingValue

__all__ = [
    "DailyTemperature",
    "FieldOrder",
    "HeatingValue",
    "Installation",
    "Meter",
    "MeteringPoint",
    "Reading",
    "ReadingSource",
    "ReadingStatus",
    "SealReason",
    "ServiceAddress",
    "Shutoff",
    "Verification",
]
