"""The program that opens untrusted files.

It runs in a process of its own and imports nothing from the app, hence the relative imports.
"""
