"""Many callers at once, and staff who get busy, on simulated time."""
