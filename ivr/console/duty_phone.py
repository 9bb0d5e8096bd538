"""The phone that someone goes on duty with, read as people type numbers."""

import re
from collections.abc import Collection

import phonenumbers

from ivr.call.line import Roster
from ivr.console import roles
from ivr.files import InputError
from ivr.settings import Settings
from ivr.store.accounts import Staff

_SIP = re.compile(r"(?i)(sips?):([^\s@]+)@([a-z0-9.:\[\]-]+)(;\S+)?")
EMERGENCY_NUMBER = "That is an emergency number, which the line never rings. Give the phone at your desk."


def known_phones(staff: Staff, roster: Roster) -> list[str]:
    """The phones that the agency itself has set, the likeliest to be this person's first."""
    clinical = (*roster.clinicians, *roster.telehealth)
    is_clinician = staff.role == roles.CLINICIAN
    shared = (*clinical, *roster.dispatchers) if is_clinician else (*roster.dispatchers, *clinical)
    return list(dict.fromkeys(filter(None, (staff.phone, *shared, *roster.backup))))


def read_phone(typed: str, settings: Settings, country: str, trusted: Collection[str]) -> str:
    """The phone as it is dialled. Raises InputError. `trusted` are those that the agency itself has set."""
    sip = _SIP.fullmatch(typed)
    dialled = sip[2] if sip else typed
    if phonenumbers.is_emergency_number(dialled, country) and not re.search(r"(?i)[a-z]", dialled):
        raise InputError(EMERGENCY_NUMBER)
    number = _parsed(dialled, country)
    phone = phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164) if number else ""
    if phone == settings.phone_number:
        raise InputError("That is this line's own number. Give the phone at your desk.")
    if phone in settings.advice or typed in settings.advice:
        raise InputError("That is the advice line's number. Give the phone at your desk.")
    if typed in trusted:
        return typed
    if sip:
        # One phone must have one spelling, or two people could be on duty with it.
        address = f"{sip[1].lower()}:{sip[2]}@{sip[3].lower()}{sip[4] or ''}"
        return next((each for each in trusted if each.lower() == address.lower()), address)
    if number and number.extension:
        raise InputError("The line cannot dial an extension. Give a direct number, or a SIP address.")
    if phone in trusted:
        return phone
    # A mistyped number would take the place of phones that work, so one that cannot exist is refused.
    if not number or not phonenumbers.is_valid_number(number):
        raise InputError(
            "No phone has that number. Give the whole number with its area code, "
            "or an address such as sip:desk@pbx.example.org."
        )
    if phonenumbers.number_type(number) == phonenumbers.PhoneNumberType.PREMIUM_RATE:
        raise InputError("That is a premium-rate number. Give the phone at your desk.")
    return phone


def _parsed(typed: str, country: str) -> phonenumbers.PhoneNumber | None:
    try:
        return phonenumbers.parse(typed, country)
    except phonenumbers.NumberParseException:
        return None
