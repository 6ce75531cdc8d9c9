"""Installations that releases made, each in a folder named after its commit, and what they offered."""
