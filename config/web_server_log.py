"""Gunicorn's own log, in the same form as the rest."""

import logging
from typing import Any

from gunicorn.glogging import Logger

from config.logs import JsonFormatter


class WebServerLog(Logger):  # type: ignore[misc]
    def setup(self, cfg: Any) -> None:
        super().setup(cfg)
        logging.captureWarnings(True)
        # Called directly, each record names the place that wrote it rather than Gunicorn's wrapper.
        for level in ("critical", "error", "exception", "warning"):
            setattr(self, level, getattr(self.error_log, level))
        for handler in self.error_log.handlers:
            handler.setFormatter(JsonFormatter())
