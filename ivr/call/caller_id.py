"""The number to call back, from whatever a carrier, a switchboard or an app gave as the caller."""

import re
from urllib.parse import unquote

import phonenumbers

# What carriers send in place of a withheld number: words such as "anonymous", spelt on a keypad.
HIDDEN_NUMBERS = ("266696687", "7378742833", "2562533", "8656696", "86282452253")
_USER = re.compile(r"(?:^|<)(?:sips?:([^@;:]*)[^@]*@|tel:([^;>]*))", re.IGNORECASE)


def number_in(caller_id: str, country: str) -> str | None:
    """None when in doubt, because the line then asks for a number, and would trust a wrong one."""
    if user := _USER.search(caller_id):
        caller_id = unquote(user[1] or user[2] or "")
    number = re.sub(r"[ ().-]", "", caller_id)
    if re.fullmatch(r"[0-9]{7,17}", number) and number not in HIDDEN_NUMBERS:
        number = _in_full(number, country)
    if not re.fullmatch(r"\+[1-9][0-9]{6,14}", number):
        return None
    return None if number[1:] in HIDDEN_NUMBERS or number.removeprefix("+1") in HIDDEN_NUMBERS else number


def _in_full(digits: str, country: str) -> str:
    """Empty for an extension, or for a number without its area code."""
    try:
        number = phonenumbers.parse(digits, country)
    except phonenumbers.NumberParseException:
        return ""
    if not phonenumbers.is_valid_number(number):
        return ""
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)
