"""The check digit of social insurance numbers, and of the account numbers that Gasbook gives."""


def luhn_digit(digits: str) -> str:
    total = 0
    for position, digit in enumerate(reversed(digits)):
        total += sum(divmod(int(digit) * (1 if position % 2 else 2), 10))
    return str(-total % 10)
