"""A made-up distributor, with history up to today that the real code produces."""

from jobs.demo.make import DEMO_USERS, can_hold_demo, make_demo

__all__ = ["DEMO_USERS", "can_hold_demo", "make_demo"]
