"""`profile` or `page N`: takes a file on standard input, and answers with JSON or a picture."""

import json
import resource
import sys
from contextlib import suppress
from typing import Any

from .contact import find_email, find_phone
from .document import Unreadable
from .formats import open_document
from .names import find_name
from .skills import find_skills

LIMITS = {resource.RLIMIT_AS: 768 * 2**20, resource.RLIMIT_CPU: 20, resource.RLIMIT_CORE: 0}


def describe(content: bytes) -> dict[str, Any]:
    try:
        document = open_document(content)
    except Unreadable as refusal:
        return {"problem": refusal.problem, "pages": refusal.pages}
    except MemoryError:
        return {"problem": "too_big"}
    email = find_email(document)
    name = find_name(document, email)
    email = find_email(document, name)
    return {
        "pages": document.pages,
        "name": name,
        "email": email,
        "phone": find_phone(document, email),
        "skills": find_skills(document),
        "text": document.text,
        "unseen": " ".join(document.unseen)[:2000] if len(document.unseen) > 1 else None,
    }


def main(task: str, page: str = "1") -> None:
    for kind, most in LIMITS.items():
        with suppress(ValueError, OSError):  # a lower limit is set already, or macOS refuses this one
            resource.setrlimit(kind, (most, most))
    content = sys.stdin.buffer.read()
    if task == "page":
        from .pdf import draw_page

        sys.stdout.buffer.write(draw_page(content, int(page)))
    else:
        json.dump(describe(content), sys.stdout)


if __name__ == "__main__":
    main(*sys.argv[1:])
