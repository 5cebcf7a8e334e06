"""Django's and Celery's settings, read from the environment. docs/settings.md lists the variables."""

from pathlib import Path
from urllib.parse import urlsplit

import django_stubs_ext
import environ
import pghistory
from celery.schedules import crontab
from django.core.exceptions import ImproperlyConfigured
from font_source_sans_pro import font_directory

from config.early_text import LOCALE_FOLDER, command_language
from config.home import home_folder
from config.production import is_production, require_fit_for_production
from tariffs.choices import Choices
from tariffs.phrases import Refusal

django_stubs_ext.monkeypatch()
env = environ.Env()

BASE_DIR = Path(__file__).resolve().parent.parent
GASBOOK_HOME = home_folder()
SECRET_KEY = env.str("GASBOOK_SECRET_KEY", "")
DEBUG = env.bool("GASBOOK_DEBUG", False)
GASBOOK_PRODUCTION = is_production()
# Links in e-mail start with this, never with a request's Host header.
GASBOOK_URL = env.str("GASBOOK_URL", "http://127.0.0.1:8000").rstrip("/")
ALLOWED_HOSTS = env.list(
    "GASBOOK_HOSTS", default=[urlsplit(GASBOOK_URL).hostname] if GASBOOK_PRODUCTION else ["127.0.0.1", "localhost"]
)
GASBOOK_PROXIES = env.int("GASBOOK_PROXIES", 1 if GASBOOK_PRODUCTION else 0)
if GASBOOK_PROXIES:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
GASBOOK_REQUESTS_A_MINUTE = env.int("GASBOOK_REQUESTS_A_MINUTE", 6000)
DATA_UPLOAD_MAX_MEMORY_SIZE = 3_000_000

try:
    GASBOOK_CHOICES = Choices(
        **{name: type(usual)(env.str(f"GASBOOK_{name.upper()}", str(usual))) for name, usual in vars(Choices()).items()}
    )
except (Refusal, ValueError, ArithmeticError) as error:
    raise ImproperlyConfigured(f"GASBOOK_*: {error}") from None
GASBOOK_CHUNK_SIZE = env.int("GASBOOK_CHUNK_SIZE", 500)
GASBOOK_WORKER_NICENESS = min(max(env.int("GASBOOK_WORKER_NICENESS", 15), 0), 19)

INSTALLED_APPS = [
    "config",
    "desk",
    "portal",
    "jobs",
    "collection",
    "pipelines",
    "billing",
    "contracts",
    "metering",
    "accounts",
    "core",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.postgres",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "bootstrap",
    "django_bootstrap5",
    "django_filters",
    "django_htmx",
    "django_tables2",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "pghistory",
    "pgtrigger",
    "rest_framework",
]
MIDDLEWARE = [
    "config.content_policy.add_policy",
    "config.health.answer_first",
    "config.proxies.find_client",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "config.logs.log_requests",
    "config.request_limits.limit_requests",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "accounts.sign_in.require_two_step",
    "core.middleware.renew_session",
    "portal.frame.choose_frame",
    "core.middleware.RecordWho",
    "django_htmx.middleware.HtmxMiddleware",
]
ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [BASE_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["django.templatetags.i18n", "core.templatetags.wording"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "desk.context.page_frame",
                "portal.frame.portal_frame",
            ],
        },
    }
]

# The launcher sets both addresses. The defaults lead nowhere, so that nothing connects to a server by accident.
DATABASES = {"default": env.db_url_config(env.str("DATABASE_URL", "") or "postgresql:///gasbook?host=/nonexistent")}
DATABASES["default"] |= {"CONN_MAX_AGE": 300, "CONN_HEALTH_CHECKS": True}
DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 10)
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
REDIS_URL = env.str("REDIS_URL", "") or "unix:///nonexistent"
# Installations, and test runs, can share one Redis without taking each other's tasks.
REDIS_PREFIX = env.str("GASBOOK_REDIS_PREFIX", DATABASES["default"]["NAME"])
CACHES = {
    "default": {
        "BACKEND": "core.cache.Counts",
        "LOCATION": REDIS_URL,
        "KEY_PREFIX": REDIS_PREFIX,
        "OPTIONS": {"socket_timeout": 1, "socket_connect_timeout": 1},
    }
}

LANGUAGE_CODE = command_language()
LANGUAGES = [("en", "English"), ("fr", "Français")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [LOCALE_FOLDER]
TIME_ZONE = env.str("GASBOOK_TIME_ZONE", "America/Toronto")

STATIC_URL = "static/"
STATICFILES_DIRS = [("fonts", font_directory)]
WHITENOISE_USE_FINDERS = True

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "home"
ACCOUNT_ADAPTER = "accounts.sign_in.Adapter"
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_FORMS = {"login": "accounts.sign_in_form.SignInForm"}
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_LOGOUT_REDIRECT_URL = "account_login"
# The session then lasts SESSION_COOKIE_AGE from its last use.
ACCOUNT_SESSION_REMEMBER = True
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*"]
ACCOUNT_USER_MODEL_USERNAME_FIELD = None

ACCOUNT_RATE_LIMITS = {"login_failed": "30/m/ip,5/5m/key"}
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
MFA_ADAPTER = "accounts.sign_in.TwoStepAdapter"
MFA_ALLOW_UNVERIFIED_EMAIL = True
MFA_TOTP_ISSUER = "Gasbook"
MFA_TOTP_TOLERANCE = 1
SESSION_COOKIE_AGE = 60 * env.int("GASBOOK_IDLE_MINUTES", 60)
GASBOOK_VAULT_KEYS = env.list("GASBOOK_VAULT_KEYS", default=[])

PGHISTORY_APPEND_ONLY = True
PGHISTORY_CONTEXT_FIELD = pghistory.ContextJSONField()

DEFAULT_FROM_EMAIL = env.str("GASBOOK_FROM_EMAIL", "gasbook@localhost")
EMAIL_BACKEND = "core.mail_folder.EmailBackend"
EMAIL_TIMEOUT = 20
if mail_server := env.str("GASBOOK_MAIL_URL", ""):
    globals().update(env.email_url_config(mail_server))

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "accounts.token_sign_in.BearerToken",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "core.api.Pages",
    "DEFAULT_PERMISSION_CLASSES": ["accounts.api_access.ApiAccess"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "core.api.error_response",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Gasbook",
    "VERSION": "1",
    "COMPONENT_SPLIT_REQUEST": True,
    "POSTPROCESSING_HOOKS": [],
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
}
BOOTSTRAP5 = {"field_renderers": {"default": "core.field_renderer.FaultsOnly"}, "set_placeholder": False}

CELERY_BROKER_URL = REDIS_URL
if REDIS_URL.startswith("unix://"):
    CELERY_BROKER_URL = REDIS_URL.replace("unix://", "redis+socket://", 1).replace("db=", "virtual_host=")
CELERY_BROKER_TRANSPORT_OPTIONS = {"global_keyprefix": f"{REDIS_PREFIX}:"}
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
# A new connection plans every trigger and foreign key again, for each chunk of a close.
CELERY_DB_REUSE_MAX = 1000
# In kilobytes. A print batch leaves its process large, so a fresh one takes the next task.
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 220_000
CELERY_TIMEZONE = TIME_ZONE
CELERY_BEAT_SCHEDULE = {
    # The evening leaves the day's readings time to arrive, and is far from midnight and from clock changes.
    "nightly close": {
        "task": "jobs.tasks.close_tonight",
        "schedule": crontab(hour=env.int("GASBOOK_CLOSE_HOUR", 21), minute=0),
    },
    "print batches": {"task": "core.tasks.print_todays_mail", "schedule": crontab(hour=6, minute=0)},
    "outbox": {"task": "core.tasks.send_mail", "schedule": 60, "options": {"expires": 60}},
    "gas days": {"task": "jobs.tasks.run_gas_days", "schedule": 300, "options": {"expires": 300}},
    "resume unfinished work": {"task": "jobs.tasks.resume_work", "schedule": 60, "options": {"expires": 60}},
}

_ROUTINE = {"level": "INFO" if env.bool("GASBOOK_LOG_ROUTINE", GASBOOK_PRODUCTION) else "WARNING"}
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "json": {"()": "config.logs.JsonFormatter"},
        "whole": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"},
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "whole" if DEBUG else "json"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"django.request": {"level": "ERROR"}, "config.requests": _ROUTINE, "celery.app.trace": _ROUTINE},
}

if GASBOOK_PRODUCTION:
    require_fit_for_production(globals())
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    CSRF_TRUSTED_ORIGINS = [GASBOOK_URL]
