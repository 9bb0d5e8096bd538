"""The faults that a profile can have and still load. These checks are quick, so the server runs them."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path

from ivr.dialog.loading import GENERAL_TABLES
from ivr.dialog.profile import Note, Profile, Script
from ivr.dialog.recordings import stale_recordings
from ivr.dialog.when import FLAG
from ivr.dialog.wording_checks import says_number, wording_faults
from ivr.files import InputError, Place
from ivr.triage.conditions import STATED
from ivr.triage.fitting import Fitting
from ivr.triage.outcome import DISPOSITIONS, EMERGENCY, ROUTES, URGENCIES, Verdict, may_end_alone
from ivr.triage.tables import Row, Table, fact_atoms
from ivr.triage.variables import Variables

NEVER_FITS = "can never fit: it contradicts itself, or the rows above it take all its patients"
WRONG_NUMBER = STATED + "wrong_number"


def quick_faults(profile: Profile, audio_folder: Path) -> list[InputError]:
    """Unknown facts, prompts and keys are not among these: a profile that has one does not load."""
    faults = [
        *_dead_rows(profile),
        *_unused_facts(profile),
        *wording_faults(profile),
        *_script_faults(profile),
        *(
            InputError(
                "the profile no longer says these words; record them again or delete this", Place(str(path))
            )
            for path in stale_recordings(audio_folder, profile)
        ),
    ]
    return list({str(fault): fault for fault in faults}.values())


def _unused_facts(profile: Profile) -> Iterator[InputError]:
    rows: list[Script | Note] = [*profile.scripts, *profile.notes, *profile.radio]
    conditions = [*profile.rules.conditions, *(row.when for row in rows)]
    used = {atom.name.removeprefix(STATED) for atom in fact_atoms(conditions)} | set(
        profile.rules.screen.facts
    )
    for name in profile.document.get("facts", ()):
        if name not in used and name.place.file == str(profile.path):
            yield InputError(
                f"no rule, script or note uses the fact '{name}', so it is never asked", name.place
            )


def rows_in_use(profile: Profile) -> list[Row]:
    """The rows that fit some patient at some level."""
    return [row for level in profile.levels for row in profile.rules.engine(level).rows_in_use()]


def _dead_rows(profile: Profile) -> Iterator[InputError]:
    used = rows_in_use(profile)
    for table in profile.rules.tables:
        for row in table.rows:
            if row not in used and not (
                _on_standby(row, table, profile.rules.variables) or _is_overtaken(row, table, profile)
            ):
                yield InputError(f"the rule '{row.rule}' {NEVER_FITS}", row.place)


def _on_standby(row: Row, table: Table, variables: Variables) -> bool:
    """A table that all profiles share may have a row for an outcome that this profile never gives."""
    if table.title not in GENERAL_TABLES:
        return False
    rows = table.at(min(row.changes))
    fitting = Fitting(variables, [each.when for each in rows])
    outcomes = product(ROUTES, URGENCIES, DISPOSITIONS)
    return any(rows.index(row) in fitting.first(Verdict(*outcome)) for outcome in outcomes)


def _is_overtaken(row: Row, table: Table, profile: Profile) -> bool:
    """A row whose patients all get an emergency from the sorting rows, which may be newer than it is."""
    if table is not profile.rules.tables[0]:
        return False
    sorting = [row.rule for row in profile.file.sorting]
    rows = [each for each in table.rows if each.rule not in sorting]
    fitting = Fitting(profile.rules.variables, [each.when for each in rows])
    return row in rows and rows.index(row) in fitting.first(Verdict())


def _script_faults(profile: Profile) -> Iterator[InputError]:
    scripts = [script for script in profile.scripts if script.say]
    conditions = [script.when for script in scripts]
    variables = Variables(profile.facts, fact_atoms(conditions), ())
    unflagged = {
        n: 1 for name, n in variables.numbers.items() if name.startswith(FLAG) or name == WRONG_NUMBER
    }
    verdicts = {verdict for level in profile.levels for verdict in profile.rules.verdicts(level)}
    own = profile.scripts[len(profile.file.no_patient_scripts) :][: len(profile.file.scripts)]
    unused = {script.place for script in own if script.say}
    fitting = Fitting(variables, conditions)
    for verdict in sorted(verdicts, key=profile.rules.caution.rank):
        chosen = fitting.first(verdict)
        unused -= {scripts[number].place for number in chosen if number is not None}
        if may_end_alone(verdict):
            # A flagged call goes to a person, and a wrong number gets only a goodbye.
            chosen = fitting.first(verdict, unflagged)
        if None in chosen:
            outcome = f"{verdict.route}, {verdict.urgency}, {verdict.disposition}"
            place = scripts[-1].place if scripts else Place(str(profile.path), 1)
            yield InputError(f"no script says anything for the outcome {outcome}", place)
        for number in sorted(each for each in chosen if each is not None):
            yield from _missing_numbers(profile, scripts[number], verdict)
    yield from (
        InputError(f"this script {NEVER_FITS}", each.place) for each in scripts if each.place in unused
    )


def _missing_numbers(profile: Profile, script: Script, verdict: Verdict) -> Iterator[InputError]:
    needed: tuple[str, ...]
    if verdict.urgency == EMERGENCY:
        needed, why = ("emergency_number",), "is for an emergency"
    elif may_end_alone(verdict):
        needed, why = ("emergency_number", "advice_line"), "can end a call without a person"
    else:
        return
    for language, wording in profile.wording.items():
        translated = [prompt for prompt in script.say if prompt in wording.templates]
        for number in needed:
            if not any(says_number(profile, language, prompt, number) for prompt in translated):
                prompts = ", ".join(script.say)
                message = f"the script ({prompts}) {why}, so it must give {{{number}}} in '{language}'"
                yield InputError(message, script.place)
