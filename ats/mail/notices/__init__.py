"""Telling a job's manager, team and owner by mail what has happened."""
