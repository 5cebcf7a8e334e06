#!/usr/bin/env python
"""The same command as `gasbook`."""

from config.launcher import main

if __name__ == "__main__":
    main()
