"""What staff see of a call, and what they do to it. Pure: no web, no database and no clock."""
