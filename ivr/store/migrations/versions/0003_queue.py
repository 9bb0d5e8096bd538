"""Who is on duty, how each phone has been answering, and callbacks in the same line as callers."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "duty",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("role", sa.Text, nullable=False),
        sa.Column("phone", sa.Text, nullable=False, unique=True),
        sa.Column("since", sa.Double, nullable=False),
    )
    op.add_column("phones", sa.Column("leg", sa.Text))
    op.add_column("phones", sa.Column("misses", sa.Integer, nullable=False, server_default="0"))
    op.add_column("phones", sa.Column("seen", sa.Double, nullable=False, server_default="0"))
    op.add_column("calls", sa.Column("hold_kind", sa.Text))
    op.add_column("calls", sa.Column("hold_urgency", sa.Text))
    op.execute("UPDATE calls SET hold_kind = 'held', hold_urgency = urgency WHERE hold_role IS NOT NULL")
