"""Importing a tracker: a sheet of applications that comes from another system or was kept by hand."""
