"""Random sequences of what people and scripts do, with the rules of docs/rules.md checked after each step."""
