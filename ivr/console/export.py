"""CSV downloads."""

import csv
import io
from collections.abc import Iterable, Sequence

from flask import Response

from ivr.console import guard
from ivr.current import service
from ivr.store import audit


def as_text(cell: object) -> object:
    """A spreadsheet would run a cell that starts like a formula."""
    starts_a_formula = isinstance(cell, str) and cell.lstrip().startswith(tuple("=+-@＝＋－＠"))
    return f"'{cell}" if starts_a_formula else cell


def download(name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> Response:
    written = io.StringIO()
    # With every text in quotes, a semicolon cannot start a new cell where that is the separator.
    writer = csv.writer(written, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(header)
    writer.writerows([as_text(cell) for cell in row] for row in rows)
    with service().engine.begin() as db:
        audit.record(db, service().clock(), guard.staff().name, "exported", detail=f"{name}.csv")
    disposition = {"Content-Disposition": f'attachment; filename="{name}.csv"'}
    return Response(written.getvalue(), headers=disposition, mimetype="text/csv")
