"""Going through the import page."""

from io import BytesIO

from ats.core.outbox.worker import work_once


def upload(pages, type, content):
    content = content.encode() if isinstance(content, str) else content
    return pages.get("/import").submit("Continue", type=type, file=(BytesIO(content), "sheet.csv"))


def finish(app, preview):
    running = preview.submit("Start the import")
    assert running.response.headers["Refresh"]
    work_once(app, sweep=False)
    return running.visitor.get(running.url)


def totals(page):
    return page.texts("#totals .state")
