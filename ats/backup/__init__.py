"""Backing up and restoring. An archive always contains a SQLite file, whichever database it came from."""
