"""The guards and actions of each phase. machine.py says when each is used."""
