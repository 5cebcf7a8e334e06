from django.urls import include, path

from pipelines.actions import SHIPPER_ACTIONS
from pipelines.own_pages import OWN_PAGES
from portal.actions import ACTIONS, route_of
from portal.views import account, documents, entrance, overview, rates, shippers, steps

app_name = "portal"

_of_an_account = [
    path("", overview.overview, name="account"),
    path("bills/", documents.bill_list, name="bills"),
    path("bills/<int:bill_id>/", documents.bill_page, name="bill"),
    path("bills/<int:bill_id>.pdf", documents.bill_as_pdf, name="bill_pdf"),
    path("letters/", documents.letter_list, name="letters"),
    path("letters/<int:letter_id>.pdf", documents.letter_as_pdf, name="letter_pdf"),
    path("use/", documents.use_page, name="use"),
    path("use.csv", documents.use_as_csv, name="use_csv"),
    path("bills.csv", documents.bills_as_csv, name="bills_csv"),
    path("green-button.xml", documents.as_green_button, name="green_button"),
    path("payments/", account.payments, name="payments"),
    path("requests/", account.request_list, name="requests"),
    path("requests/<int:request_id>/", account.request_page, name="request"),
    path("profile/", account.profile, name="profile"),
]
_of_a_shipper = [
    path("", shippers.overview, name="shipper"),
    path("agreements/<int:agreement_id>/", shippers.agreement_page, name="shipper_agreement"),
    path("agreements/<int:agreement_id>.pdf", shippers.schedule, name="shipper_schedule"),
    path("agreements/<int:agreement_id>.csv", shippers.quantities_as_csv, name="shipper_quantities"),
    path("bills/<int:bill_id>/", shippers.bill_page, name="shipper_bill"),
    path("bills/<int:bill_id>.pdf", shippers.bill_as_pdf, name="shipper_bill_pdf"),
    path("letters/<int:letter_id>.pdf", shippers.letter_as_pdf, name="shipper_letter_pdf"),
    *(path(f"{page.slug}/", shippers.own_page, {"page": page}, page.url_name) for page in OWN_PAGES),
    *(path(f"{kind.slug()}/", shippers.action_page, {"kind": kind}, kind.url_name()) for kind in SHIPPER_ACTIONS),
]

urlpatterns = [
    path("", overview.home, name="home"),
    path("sign-in/", entrance.sign_in, name="sign_in"),
    path("sign-up/", entrance.sign_up, name="sign_up"),
    path("sign-up/<str:token>/", entrance.finish_sign_up, name="finish_sign_up"),
    path("password-link-sent/", entrance.password_link_sent, name="password_link_sent"),
    path("e-mail/", entrance.change_email, name="change_email"),
    path("e-mail/<str:token>/", entrance.confirm_email, name="confirm_email"),
    path("tokens/", entrance.tokens, name="tokens"),
    path("rates/", rates.rates, name="rates"),
    path("start-service/", steps.become_customer, name="become_customer"),
    path("start-service/<slug:key>/", account.newcomer_request, name="newcomer_request"),
    path("shippers/<int:pk>/", include(_of_a_shipper)),
    path("accounts/<int:pk>/", include(_of_an_account)),
    *(path(route_of(action), steps.action_page(action), name=action.url_name()) for action in ACTIONS),
]
