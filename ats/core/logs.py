"""Keeping tokens, private links and rows' values out of logs, whoever writes the line."""

import logging
import re
import traceback

LOGGERS = ("ats", "gunicorn.error", "gunicorn.access", "werkzeug")
# What follows one of these is left out. ats.wiring adds the paths of private links.
secret_prefixes = ["pat_", "token="]
# PostgreSQL quotes them.
_ROW_VALUES = re.compile(r"(?s)(DETAIL:  ).*?(?=\n\[SQL|\n\nThe above exception|\Z)")


def init_logs() -> None:
    for name in LOGGERS:
        logging.getLogger(name).addFilter(_without_secrets)


def _without_secrets(record: logging.LogRecord) -> bool:
    text = record.getMessage()
    if record.exc_info:
        text += "\n" + "".join(traceback.format_exception(*record.exc_info)).rstrip()
    text = re.sub(rf"({'|'.join(secret_prefixes)})[^\s\"']+", r"\1…", _ROW_VALUES.sub(r"\1…", text))
    record.msg, record.args, record.exc_info = text, (), None
    return True
