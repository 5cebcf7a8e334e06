"""The Django admin holds configuration only."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from accounts.models import Company
from accounts.set_up_company import distributor, save_company


@admin.register(Company)
class CompanyAdmin(admin.ModelAdmin[Company]):
    list_display = ["name", "phone", "emergency_phone"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return distributor() is None

    def has_delete_permission(self, request: HttpRequest, obj: Company | None = None) -> bool:
        return False

    def save_model(self, request: HttpRequest, obj: Company, form: Any, change: bool) -> None:
        save_company(obj)
