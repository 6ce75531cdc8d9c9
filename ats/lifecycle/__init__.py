"""The rules that span several records and their mail. docs/rules.md lists all rules, each with its home."""
