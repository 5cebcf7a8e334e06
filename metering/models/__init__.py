from metering.models.field_work import FieldOrder, SealReason, Shutoff, Verification
from metering.models.meters import (
    DailyVolume,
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
    "DailyVolume",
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
