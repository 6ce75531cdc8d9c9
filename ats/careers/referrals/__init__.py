"""Colleagues recommend people. They see that they did, and a hire that came of it, and nothing else."""
