"""A visitor who reads pages and fills in forms as a browser without JavaScript does."""

import re
from collections import Counter
from functools import cached_property
from urllib.parse import urljoin, urlsplit

import lxml.html
from bs4 import BeautifulSoup
from werkzeug.datastructures import MultiDict

MAX_PAGE_BYTES = 200_000
UNNAMED_CONTROLS = (
    "(//input|//select|//textarea)"
    "[not(@type='hidden' or @aria-label!='' or ancestor::label or @id=//label/@for)]"
)
BARE_MESSAGE = re.compile(r'role="status"><i [^>]*></i>(<div>)?(\w+\.?|Done for[^<]*)<')


class Page:
    def __init__(self, visitor, response):
        self.visitor, self.response, self.status = visitor, response, response.status_code
        self.path = response.request.path
        self.url = response.request.full_path.removesuffix("?")
        if response.mimetype == "text/html" and response.data.lstrip().startswith(
            b'<!doctype html>\n<html lang="'
        ):
            self._check()

    @cached_property
    def _tree(self):
        """For what most tests do, since it is made many times as fast as the soup."""
        return lxml.html.fromstring(self.response.text)

    @cached_property
    def soup(self):
        return BeautifulSoup(self.response.text, "lxml")

    @cached_property
    def text(self):
        """The words of the page's main part."""
        main = re.search(r"(?s)<main.*</main>", self.response.text)
        words = lxml.html.fromstring(main[0]).itertext() if main else self.soup.strings
        return " ".join(" ".join(words).split())

    def texts(self, selector):
        return [" ".join(each.get_text(" ").split()) for each in self.soup.select(selector)]

    def follow(self, words):
        """Click the link with these words."""
        links = [a for a in self._tree.iterfind(".//a[@href]") if _words(a) == words]
        assert links, f"no link {words!r} in: {self.text}"
        return self.visitor.get(urljoin(self.url, links[0].get("href")))

    def fields(self, button):
        """What the form with this button would send as it stands."""
        return _values(*self._form(button))

    def submit(self, button, values=None, **more):
        """Press a button. A value of None unticks a box; a file is `(io.BytesIO(…), "name.pdf")`."""
        form, pressed = self._form(button)
        data = _values(form, pressed)
        names = form.xpath(".//@name | //*[@form=$id]/@name", id=form.get("id", ""))
        for name, value in {**(values or {}), **more}.items():
            assert name in names, f"the form has no field {name!r}"
            data.setlist(name, [] if value is None else value if isinstance(value, list) else [value])
        action = urljoin(self.url, pressed.get("formaction") or form.get("action") or self.url)
        if pressed.get("formmethod", form.get("method")) != "post":
            return self.visitor.get(urlsplit(action).path, query_string=data)
        return self.visitor.post(action, data)

    def _form(self, button):
        for each in self._tree.xpath("//button[not(@type='button')]"):
            if button in (_words(each), each.get("aria-label")):
                id = each.get("form")
                if forms := each.xpath("//form[@id=$id]", id=id) if id else each.xpath("ancestor::form"):
                    return forms[-1], each
        raise AssertionError(f"no button {button!r} on {self.url} ({self.status}): {self.text}")

    def _check(self):
        """What has to hold for every page that any test fetches."""
        tree = self._tree
        assert len(self.response.data) <= MAX_PAGE_BYTES or self.visitor.allows_long_pages, self.url
        assert not tree.findtext(".//title").startswith(" ·"), f"{self.url} has no title"
        assert len(tree.findall(".//h1")) == 1, f"{self.url} needs exactly one h1"
        ids = Counter(tree.xpath("//@id"))
        assert max(ids.values(), default=1) == 1, f"{self.url} repeats the id {ids.most_common(1)}"
        assert not tree.xpath("//@style"), f"{self.url} has an inline style, which the CSP blocks"
        unnamed = tree.xpath(UNNAMED_CONTROLS)
        assert not unnamed, f"{self.url} has no label for {unnamed[0].get('name')}"
        assert not BARE_MESSAGE.search(self.response.text), f"{self.url} does not say what has happened"


class Visitor:
    allows_long_pages = False  # for tests that fill every field to its limit

    def __init__(self, app):
        self.client = app.test_client()

    def get(self, url, **options):
        return Page(self, self.client.get(url, **{"follow_redirects": True, **options}))

    def post(self, url, data=None, **options):
        """Post without a page. The CSRF token is added unless `data` has one."""
        data = MultiDict(data or {})
        if "csrf_token" not in data:
            data["csrf_token"] = self.csrf_token()
        return Page(self, self.client.post(url, data=data, **{"follow_redirects": True, **options}))

    def csrf_token(self):
        return re.search(r'name="csrf_token" value="([^"]+)"', self.client.get("/login").text)[1]


def _words(element):
    return " ".join(filter(None, map(str.strip, element.itertext())))


def _values(form, pressed):
    controls = form.xpath(".//input | .//select | .//textarea")
    controls += form.xpath("//input[@form=$id]", id=form.get("id", ""))
    data = MultiDict()
    for control in controls:
        name, kind = control.get("name"), control.get("type")
        if not name or kind == "file" or (kind in ("checkbox", "radio") and not control.checked):
            continue
        if control.tag == "textarea":
            data.add(name, re.sub(r"\r\n?|\n", "\r\n", control.text_content().removeprefix("\n")))
        elif control.tag == "select":
            chosen = control.xpath(".//option[@selected]") or control.xpath(".//option")
            data.add(name, chosen[0].attrib["value"] if chosen else "")
        else:
            data.add(name, re.sub(r"[\r\n]", "", control.get("value", "")))
    if pressed.get("name"):
        data.add(pressed.get("name"), pressed.get("value", ""))
    return data
