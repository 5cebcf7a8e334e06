"""Nominating, scheduling, curtailing, measuring and closing a gas day."""
