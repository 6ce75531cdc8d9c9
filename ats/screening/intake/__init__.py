"""Turning a batch of CVs into applicants."""

from ats.screening.intake.operations import IntakeFile

__all__ = ["IntakeFile"]
