"""The pages of a record that show other types too, which its own package may not import.

Each view takes over an endpoint that the type's `Pages` has routed. It loads all that its template shows.
"""
