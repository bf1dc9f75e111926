"""The site of a quick run, under a sub-path."""

import json
import shutil
from html.parser import HTMLParser
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser import driver


class Links(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.addresses = []
        self.feed(page.read_text())

    def handle_starttag(self, tag, attributes):
        self.addresses += [value for name, value in attributes if name in ("href", "src")]


@pytest.fixture(scope="module")
def site(quick_project):
    return quick_project.folder / "results/quick/site"


def run_check(browser, folder):
    with driver.serve(folder) as address, driver.open_page(browser, address) as page:
        page.goto(address + "check.html")
        page.get_by_role("button", name="Run the check").click()
        expect(page.get_by_role("status")).to_contain_text("results", timeout=120_000)
        return page.get_by_role("status").inner_text(), page.locator("td.not-reproduced").count()


def test_every_link_stays_on_the_site_and_leads_to_a_file(site):
    for page in site.glob("*.html"):
        for address in Links(page).addresses:
            parts = urlsplit(address)
            assert not parts.netloc and not parts.path.startswith("/"), address
            assert (site / (parts.path or page.name)).is_file(), address
            assert parts.query or not address.endswith("?"), f"{page.name} has a figure with no live view"


@pytest.mark.parametrize("name", ["index", "gallery", "claims", "check"])
def test_a_page_fits_a_phone(browser, site, name):
    with driver.serve(site) as address, driver.open_page(browser, address, **driver.PHONE) as page:
        page.goto(f"{address}{name}.html")
        expect(page.get_by_text("quick run from small samples")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= driver.PHONE["viewport"]["width"]


def test_the_gallery_shows_a_table_and_opens_the_viewer(browser, site):
    with driver.serve(site) as address, driver.open_page(browser, address, **driver.DESKTOP) as page:
        page.goto(address + "gallery.html")
        figure = page.locator("#vergence-6")
        figure.locator("summary code").first.click()
        expect(figure.get_by_role("columnheader", name="depth_m").first).to_be_visible()
        figure.get_by_role("link", name="Open live in the viewer").click()
        page.wait_for_url("**/viewer/index.html?view=vergence*")
        expect(page.locator("canvas")).to_be_visible()


def test_the_check_passes(browser, site):
    summary, failed = run_check(browser, site)
    assert (summary.startswith("All"), failed) == (True, 0), summary


def test_the_check_fails_on_an_altered_value(browser, site, tmp_path):
    altered = shutil.copytree(site, tmp_path / "site")
    published = json.loads((site / "browser-checks.json").read_bytes())
    del published["checks"][2:]
    published["checks"][0]["values"][0]["native"] += 0.001
    (altered / "browser-checks.json").write_text(json.dumps(published))
    assert run_check(browser, altered) == ("1 of 3 results failed.", 1)
