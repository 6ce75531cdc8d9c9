"""Reading the busy times out of users' own calendars."""
