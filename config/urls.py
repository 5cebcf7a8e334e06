from allauth.account.decorators import secure_admin_login
from django.contrib import admin
from django.http import Http404
from django.urls import include, path
from django.views.defaults import page_not_found
from django.views.i18n import set_language
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from config.request_limits import bad_request

admin.site.login = secure_admin_login(admin.site.login)  # type: ignore[method-assign]
admin.site.site_header = admin.site.site_title = "Gasbook"

handler400 = bad_request

urlpatterns = [
    path("portal/", include("portal.urls")),
    # A sign-in address is the one that an admin invited, so allauth's page for changing it is closed.
    path("auth/email/", page_not_found, {"exception": Http404()}),
    path("auth/", include("allauth.urls")),
    path("language/", set_language, name="set_language"),
    path("admin/", admin.site.urls),
    path("api/v1/portal/", include("portal.api.urls")),
    path("api/v1/", include("desk.api.urls")),
    path("api/schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("api/docs/", SpectacularSwaggerSplitView.as_view(url_name="api-schema"), name="api-docs"),
    path("", include("config.health")),
    # Last, as it has no prefix by which to skip its hundreds of routes.
    path("", include("desk.urls")),
]
