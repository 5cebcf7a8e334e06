from django.contrib.auth.base_user import AbstractBaseUser
from django.db import models
from django.db.models.functions import Lower, Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.database import one_of
from core.history import tracked


class Role(models.TextChoices):
    REP = "rep", _("Rep")
    ADMIN = "admin", _("Admin")
    CUSTOMER = "customer", _("Customer")


@tracked(exclude=("password", "last_login"))
class User(AbstractBaseUser):
    """Someone who signs in. What they may do follows from the role alone: see `accounts.access`."""

    email = models.EmailField(_("e-mail"), unique=True)
    name = models.CharField(_("name"), max_length=150, blank=True)
    role = models.CharField(_("role"), choices=Role)
    is_active = models.BooleanField(_("active"), default=True)
    created_at = models.DateTimeField(db_default=Now(), editable=False)

    USERNAME_FIELD = EMAIL_FIELD = "email"

    class Meta:
        verbose_name = _("staff member")
        constraints = [
            one_of("user_role", "role", Role),
            models.CheckConstraint(name="user_email_in_lower_case", condition=models.Q(email=Lower("email"))),
        ]

    def __str__(self) -> str:
        return self.name or self.email

    def get_absolute_url(self) -> str:
        return reverse("staff_member", args=[self.pk])

    # What the Django admin asks of a user.

    @property
    def is_staff(self) -> bool:
        return self.is_active and self.role == Role.ADMIN

    def has_perm(self, perm: str, obj: object = None) -> bool:
        return self.is_staff

    def has_module_perms(self, app_label: str) -> bool:
        return self.is_staff


@tracked()
class SignInPolicy(models.Model):
    """One row at most."""

    two_step_required = models.BooleanField(_("staff must use two-step sign-in"), default=False)

    class Meta:
        verbose_name = _("sign-in policy")
        constraints = [models.CheckConstraint(name="one_sign_in_policy", condition=models.Q(id=1))]

    def __str__(self) -> str:
        return str(self._meta.verbose_name)

    def get_absolute_url(self) -> str:
        return reverse("staff")

    @classmethod
    def current(cls) -> "SignInPolicy":
        return cls.objects.first() or cls(pk=1)


@tracked(exclude=("digest",))
class ApiToken(models.Model):
    """Acts as its user, with the user's role."""

    user = models.ForeignKey(User, models.PROTECT, related_name="api_tokens")
    name = models.CharField(_("name"), max_length=100)
    digest = models.CharField(unique=True)
    created_at = models.DateTimeField(db_default=Now(), editable=False)
    revoked_at = models.DateTimeField(_("revoked"), null=True)

    class Meta:
        verbose_name = _("API token")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("tokens")
