"""TEST_STEPS sets the length of the long run, and TEST_SEED its dice."""

import os

import hypothesis
import pytest
from hypothesis.stateful import invariant, run_state_machine_as_test

from tests.sequences import mail_rules, rules
from tests.sequences.keeping_steps import KeepingSteps
from tests.sequences.process_steps import ProcessSteps
from tests.sequences.second_thoughts import SecondThoughts
from tests.sequences.world import Step, World

STEPS_IN_A_ROW = 80


class Sequence(KeepingSteps, ProcessSteps, SecondThoughts):
    steps_taken = 0

    def __init__(self, app, smtp, clock):
        super().__init__()
        clock.set("2027-03-01T09:00Z")
        self.world, self.clock = World(app, smtp), clock

    @invariant()
    def after_each_step(self):
        Sequence.steps_taken += 1
        self.check()

    def check(self):
        world = self.world
        world.look_again()
        breaches = [breach for rule in (*rules.RULES, *mail_rules.RULES) for breach in rule(world)]
        self.judge([*world.step.found, *breaches])
        world.step = Step()

    def judge(self, breaches):
        assert breaches == []


def run(make, steps, seed):
    """Hypothesis cuts some sequences short, so it is asked again until there have been enough steps."""
    Sequence.steps_taken = 0
    while (left := steps - Sequence.steps_taken) > 0:
        settings = hypothesis.settings(
            max_examples=min(100, 2 + left // (2 * STEPS_IN_A_ROW)),
            stateful_step_count=min(steps, STEPS_IN_A_ROW),
            derandomize=False,
            phases=[
                hypothesis.Phase.generate
            ],  # shrinking takes many minutes, and the steps are printed anyway
            suppress_health_check=list(hypothesis.HealthCheck),
        )
        run_state_machine_as_test(hypothesis.seed(f"{seed} {left}")(lambda: make()), settings=settings)
    print(f"{Sequence.steps_taken} steps broke no rule.")


def test_a_short_run_breaks_no_rule(app, smtp, clock):
    run(lambda: Sequence(app, smtp, clock), 30, "short")


@pytest.mark.slow
def test_a_long_run_breaks_no_rule(app, smtp, clock):
    run(
        lambda: Sequence(app, smtp, clock),
        int(os.environ.get("TEST_STEPS", 1000)),
        os.environ.get("TEST_SEED", "long"),
    )
