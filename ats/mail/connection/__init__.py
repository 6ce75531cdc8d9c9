"""The company's mailbox: setting it up on the page, signing in to it, and whether it works."""
