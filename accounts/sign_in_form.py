from typing import Any

from allauth.account.forms import LoginForm


class SignInForm(LoginForm):  # type: ignore[misc]
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        # Each sign-in page has its own link for a forgotten password, which leads back to it.
        self.fields["password"].help_text = ""
