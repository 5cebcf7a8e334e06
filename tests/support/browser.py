"""Finds a Chromium for the browser tests. Run as a script, it fetches Playwright's where the machine has none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")


def find_browser(playwright):
    candidates = [os.environ.get("GASBOOK_BROWSER"), *map(shutil.which, NAMES), playwright.chromium.executable_path]
    return next((path for path in candidates if path and Path(path).exists()), None)


if __name__ == "__main__":
    with sync_playwright() as started:
        found = find_browser(started)
    if not found and subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"]).returncode:
        print("No Chromium was found or fetched, so the browser tests will be skipped.", file=sys.stderr)
