import re
from datetime import date
from pathlib import Path
from textwrap import shorten

import click

from ivr.dialog import DEFAULT_PROFILE, Profile, load_profile, shipped_profiles
from ivr.dialog.cautions import cautions, is_shipped
from ivr.files import InputError
from ivr.review import writing
from ivr.review.changes import Edit, baselines, edits
from ivr.review.compare import UNPROMPTED_MEANS, Side, differences
from ivr.review.document import review_document
from ivr.review.report import Report, examine

FILE = click.Path(dir_okay=False, path_type=Path)
MOST_KEYS = 20
# Enough for the longest prompt that `ivr check` allows, and for most rules.
MOST_CHARACTERS = 600


@click.group()
def command() -> None:
    """Start, review, compare and sign profiles.

    A PROFILE is a shipped one's name or a file.

    \b
    Example:
      ivr profile new my-county --from indiana
      ivr profile review my-county.yaml
      ivr profile sign my-county.yaml --by "NAME, medical director"
    """


@command.command("list")
def list_() -> None:
    """Show the shipped profiles.

    \b
    Example:
      ivr profile list
    """
    for profile in map(load_profile, shipped_profiles()):
        click.echo(
            f"{profile.name:16} levels {', '.join(map(str, profile.levels)):11} {profile.file.modelled_on}"
        )


@command.command()
@click.argument("file", type=FILE)
@click.option("--from", "base", default=DEFAULT_PROFILE, show_default=True, help="The profile to start from.")
def new(file: Path, base: str) -> None:
    """Start an agency's own profile in FILE.

    \b
    Example:
      ivr profile new my-county --from new-orleans
    """
    path = file if file.suffix.lower() in (".yaml", ".yml") else Path(f"{file}.yaml")
    writing.write(path, writing.starter(load_profile(base), path))
    click.echo(f"Wrote {path}. Edit it, then run: ivr check {path}")


@command.command()
@click.argument("profile")
@click.option("-o", "--output", type=FILE, help="The file to write.  [default: PROFILE-review.html]")
def review(profile: str, output: Path | None) -> None:
    """Write a printable document for the medical director.

    \b
    Example:
      ivr profile review indiana -o review.html
    """
    loaded = load_profile(profile)
    output = output or Path(f"{loaded.path.stem}-review.html")
    if output.suffix.lower() in (".yaml", ".yml"):
        raise InputError(f"{output} would be taken for a profile; end the name with .html")
    report = _examine(loaded)
    writing.write(output, review_document(loaded, report, date.today()), replace=True)
    click.echo(f"Wrote {output} for hash {loaded.hash}. Open it in a browser to read or print it.")
    if report.faults:
        click.echo("The profile has faults, which the document lists. It cannot be signed yet.", err=True)


@command.command()
@click.argument("profile")
@click.argument("other", required=False)
@click.option(
    "--level", "levels", multiple=True, help="Twice, for one level each.  [default: each that both have]"
)
@click.option(
    "--all", "every", is_flag=True, help=f"List every edit in full, and not only the first {MOST_KEYS}."
)
def compare(profile: str, other: str | None, levels: tuple[str, ...], every: bool) -> None:
    """Show who is routed differently, and what was edited.

    With one PROFILE of your own: since it was signed, or else from the profile that it extends.

    \b
    Examples:
      ivr profile compare my-county.yaml
      ivr profile compare indiana my-county.yaml
      ivr profile compare new-orleans --level 1 --level 2
    """
    one, two = load_profile(profile), load_profile(other or profile)
    if other is None and len(levels) < 2:
        one = next(iter(baselines(two).values()), two)
        if two.file.signed and (problem := two.signing_problem()):
            click.secho(f"{problem}\n", fg="yellow")
    if len(levels) > 2 or one is two:
        raise click.UsageError("give two profiles, or --level twice, or both")
    pairs = [(one.level(levels[0]), two.level(levels[-1]))] if levels else []
    pairs = pairs or [(level, level) for level in one.levels if level in two.levels]
    if not pairs:
        raise click.UsageError("these profiles have no level in common; give --level twice")
    for first, second in pairs:
        _show_differences(Side(one, first), Side(two, second))
    if found := edits(one, two) if one.path != two.path else []:
        _show_edits(found, every)


def _show_edits(found: list[Edit], every: bool) -> None:
    click.secho("The files differ in:", bold=True)
    for key, *sides in found if every else found[:MOST_KEYS]:
        before, after = (side if every else shorten(side, MOST_CHARACTERS) for side in sides)
        click.echo(f"  {key}\n    was: {before}\n    now: {after}")
    if not every and (rest := found[MOST_KEYS:]):
        click.echo(f"  and {len(rest)} more, which --all lists")


def _show_differences(one: Side, other: Side) -> None:
    click.secho(f"From {one} to {other}", bold=True)
    try:
        found = differences(one, other)
    except InputError as error:
        click.echo(f"  Routing cannot be compared: {error}.\n")
        return
    if not found:
        click.echo("  Every patient is routed alike.\n")
        return
    click.echo("In each example, every yes or no answer that is not listed is no.\n")
    for difference in found:
        click.secho("  LESS CAUTIOUS" if difference.less_cautious else "  As cautious, or more", bold=True)
        click.echo(f"    was: {difference.before}\n    now: {difference.after}")
        click.echo(f"    all of them: {difference.everyone}")
        for example in [*difference.examples, *["and others"] * difference.more]:
            click.echo(f"      - {example}")
        if difference.unprompted:
            click.echo(f"    {UNPROMPTED_MEANS}")
        click.echo()


@command.command()
@click.argument("profile")
@click.argument("file", type=FILE)
def export(profile: str, file: Path) -> None:
    """Write all that a profile inherits into one FILE.

    Use it to change the rules themselves, or to keep them as they are through an upgrade.

    \b
    Example:
      ivr profile export my-county.yaml my-county-full.yaml
    """
    folders = writing.export(load_profile(profile), file)
    click.echo(f"Wrote {file}.")
    for folder in folders:
        click.echo(f"Keep the folder {folder} beside it: it holds a language's own phrases.")


@command.command()
@click.argument("file")
@click.option("--by", required=True, help="Who reviewed it.")
@click.option("--hash", "reviewed", help="The hash on the review document. Signs only if it is still that.")
def sign(file: str, by: str, reviewed: str | None) -> None:
    """Record who approved a profile as it now is.

    It must pass `ivr check`. A full copy of what was signed is kept beside it, to compare with later.

    \b
    Example:
      ivr profile sign my-county.yaml --by "NAME, medical director" --hash 0123456789abcdef
    """
    profile, by = load_profile(file), " ".join(by.split())
    # The examples say NAME, and get pasted as they are.
    if by.partition(",")[0] in ("", "NAME") or not by.isprintable():
        raise InputError("--by needs the name of whoever reviewed the profile")
    if is_shipped(profile):
        raise InputError(
            f"a shipped profile is a sample; start yours with: ivr profile new NAME --from {profile.name}"
        )
    if reviewed is not None and not re.fullmatch(r"(?i)[0-9a-f]{16}", reviewed.strip()):
        raise InputError("--hash needs the 16 characters after 'Content hash' at the top of the review")
    if reviewed is not None and reviewed.strip().lower() != profile.hash:
        raise InputError(f"the profile's hash is now {profile.hash}, not {reviewed}; review it again")
    if faults := _examine(profile).faults:
        raise InputError("not signed, because of these faults:\n" + "\n".join(map(str, faults)))
    writing.sign(profile, by, date.today())
    copy = writing.signed_copy(profile, profile.hash)
    writing.export(load_profile(file), copy, replace=True)
    click.echo(f"Signed hash {profile.hash} in {profile.path}, and kept a copy as {copy}.")
    for caution in cautions(profile):
        click.secho(f"Warning: {caution}", fg="yellow", err=True)


def _examine(profile: Profile) -> Report:
    # Imported here, as it is slow to load and most of these commands read no setting.
    from ivr.settings import Environment

    return examine(profile, Environment.read().audio)
