from django.urls import path

from desk.actions import ACTIONS, route_of
from desk.views import accounts, closes, customers, deposits, home, letters, meters, requests, staff, uploads, work
from desk.views.action import action_page

urlpatterns = [
    path("", home.home, name="home"),
    path("search/", accounts.search, name="search"),
    path("accounts/", accounts.account_list, name="accounts"),
    path("accounts/<int:pk>/", accounts.account_page, name="account"),
    path("customers/<int:pk>/", customers.customer_page, name="customer"),
    path("bills/", accounts.bill_list, name="bills"),
    path("requests/", requests.request_list, name="requests"),
    path("requests/<int:pk>/", requests.request_page, name="request"),
    path("relocations/<int:pk>/", requests.relocation_page, name="relocation"),
    path("metering-points/", meters.address_list, name="addresses"),
    path("metering-points/suggestions/", meters.address_suggestions, name="address_suggestions"),
    path("metering-points/<int:pk>/", meters.metering_point_page, name="metering_point"),
    path("meters-due/", meters.meters_due_list, name="meters_due"),
    path("readings/", meters.reading_list, name="readings"),
    path("field-orders/", meters.field_order_list, name="field_orders"),
    path("field-orders/<int:pk>/", meters.field_order_page, name="field_order"),
    path("verifications/<int:pk>/", meters.verification_page, name="verification"),
    path("uploads/", uploads.choose_file, name="uploads"),
    path("uploads/<int:pk>/", uploads.upload_page, name="upload"),
    path("deposits/", deposits.deposit_list, name="deposits"),
    path("deposits/<int:pk>/", deposits.deposit_page, name="deposit"),
    path("prime-rates/", deposits.prime_rates, name="prime_rates"),
    path("letters/", letters.letter_list, name="letters"),
    path("letters/<int:pk>.pdf", letters.letter_as_pdf, name="letter_pdf"),
    path("print-batches/", letters.print_batch_list, name="print_batches"),
    path("print-batches/<int:pk>.pdf", letters.print_batch_as_pdf, name="print_batch_pdf"),
    path("work/", work.work_list, name="work"),
    path("work-items/<int:pk>/", work.work_item_page, name="work_item"),
    path("closes/", closes.close_list, name="closes"),
    path("closes/<int:pk>/", closes.close_page, name="close"),
    path("staff/", staff.staff_list, name="staff"),
    path("staff/<int:pk>/", staff.staff_page, name="staff_member"),
    path("tokens/", staff.token_page, name="tokens"),
    *(path(route_of(action), action_page(action), name=action.url_name()) for action in ACTIONS),
]
