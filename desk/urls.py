from django.urls import path

from desk.views import accounts, closes, home, meters, work

urlpatterns = [
    path("", home.home, name="home"),
    path("search/", accounts.search, name="search"),
    path("accounts/", accounts.account_list, name="accounts"),
    path("accounts/<int:pk>/", accounts.account_page, name="account"),
    path("bills/", accounts.bill_list, name="bills"),
    path("metering-points/<int:pk>/", meters.metering_point_page, name="metering_point"),
    path("installations/<int:pk>/read/", meters.enter_reading, name="enter_reading"),
    path("installations/<int:pk>/exchange/", meters.exchange, name="exchange_meter"),
    path("readings/<int:pk>/", meters.review_reading, name="review_reading"),
    path("work/", work.work_list, name="work"),
    path("work/<int:pk>/", work.work_item_page, name="work_item"),
    path("closes/", closes.close_list, name="closes"),
    path("closes/run/", closes.run_close, name="run_close"),
    path("closes/<int:pk>/", closes.close_page, name="close"),
]
