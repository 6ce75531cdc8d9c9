"""Moving in: a sheet whose rows are applications, in another system's or a team's own words."""
