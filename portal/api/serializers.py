from typing import Any

from rest_framework import serializers

from billing.models import Payment
from core.api import PhraseField
from core.models import Letter
from portal.models import OnlineRequest
from portal.record import progress


class OwnAccountSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(source="visit.pk")
    number = serializers.CharField(source="visit.account.number")
    service_address = serializers.CharField(source="visit.service_address")
    paperless = serializers.BooleanField(source="visit.account.paperless")
    payable = serializers.CharField(source="owing.payable")
    amount_due = serializers.CharField(source="owing.amount_due")
    overdue = serializers.CharField(source="owing.overdue")
    due_date = serializers.DateField(source="owing.due_date", allow_null=True)


class OwnPaymentSerializer(serializers.ModelSerializer[Payment]):
    is_reversed = serializers.BooleanField()

    class Meta:
        model = Payment
        fields = ["id", "date", "amount", "method", "is_reversed"]


class OwnLetterSerializer(serializers.ModelSerializer[Letter]):
    title = PhraseField()

    class Meta:
        model = Letter
        fields = ["id", "date", "title"]


class UseSerializer(serializers.Serializer[Any]):
    start = serializers.DateField(source="bill.period_start")
    end = serializers.DateField(source="bill.period_end")
    volume_m3 = serializers.CharField(source="bill.volume_m3")
    estimated = serializers.BooleanField(source="bill.estimated")
    mean_temp_c = serializers.CharField(source="mean_c", allow_null=True)


class OwnRequestSerializer(serializers.ModelSerializer[OnlineRequest]):
    summary = PhraseField()
    status = serializers.CharField()
    explanation = serializers.SerializerMethodField()
    status_address = serializers.CharField()

    class Meta:
        model = OnlineRequest
        fields = ["id", "kind", "date", "summary", "status", "explanation", "status_address"]

    def get_explanation(self, asked: OnlineRequest) -> str:
        return str(progress(asked)["text"])
