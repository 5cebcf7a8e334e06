from django.contrib import admin

from core.models import ClosingDay

admin.site.register(ClosingDay, list_display=["date", "name"], ordering=["-date"])
