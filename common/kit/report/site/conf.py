"""Sphinx's settings. It gives the book its sidebar, search and dark mode; site.lua writes its input."""

import os
import re
from pathlib import Path
from typing import Any

STAGE = Path(os.environ["REPORT_STAGE"])

project = html_title = "Distance transforms, reproduced"
language = "en"
smartquotes = False
html_theme = "furo"
html_theme_options = {
    "light_css_variables": {
        "color-brand-primary": "#005a8e",
        "color-brand-content": "#005a8e",
        "color-foreground-muted": "#565b66",
    },
    "dark_css_variables": {
        "color-brand-primary": "#7cc4f2",
        "color-brand-content": "#7cc4f2",
        "color-foreground-primary": "#e2e3e5",
        "color-foreground-secondary": "#b4b8bd",
        "color-foreground-muted": "#a6abb2",
    },
}
html_static_path = [str(STAGE / "static")]
html_extra_path = [str(STAGE / "files")]
html_css_files = ["style.css", "site.css"]
html_copy_source = html_use_index = html_show_copyright = False
# An excerpt would have to be fetched, which a browser does not allow on file://.
html_show_search_summary = False


def load_widgets(app: Any, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    if "data-widget=" in context.get("body", "") and (STAGE / "static/playground.js").is_file():
        app.add_js_file("playground.js", loading_method="defer")
        app.add_css_file("playground.css")


def rank_captions(app: Any, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """A screen reader needs the level of the sidebar's headings, which Sphinx leaves out."""
    sidebar = context["furo_navigation_tree"]
    if "aria-level" not in sidebar:
        context["furo_navigation_tree"] = sidebar.replace('role="heading"', 'role="heading" aria-level="2"')


def follow_system_theme(styles: Path) -> None:
    """Debian 12's Furo is dark when the reader picks that, but not when the system asks for it."""
    text = styles.read_text("utf-8")
    dark = re.search(r'body\[data-theme="dark"\] ?(\{.*?\})', text, re.DOTALL)
    if dark and "prefers-color-scheme" not in text:
        rule = f'body:not([data-theme="light"]) {dark[1]}'
        styles.write_text(f"{text}\n@media screen and (prefers-color-scheme: dark) {{ {rule} }}\n", "utf-8")


def bundle_theme(app: Any, error: Exception | None) -> None:
    """Debian's Furo counts on a web server for two files, so they are joined to those that ask for them."""
    if error is not None:
        return
    static = Path(app.outdir, "_static")

    def inline(file: Path, request: str, folder: Path) -> None:
        text = re.sub(request, lambda match: (folder / match[1]).read_text("utf-8"), file.read_text("utf-8"))
        file.write_text(text, "utf-8")

    inline(static / "scripts/furo.js", r'import Gumshoe from "(.+?)";', static / "scripts")
    inline(static / "styles/furo.css", r"""@import url\(["']?/(javascript/.+?)["']?\);""", Path("/usr/share"))
    follow_system_theme(static / "styles/furo.css")


def setup(app: Any) -> None:
    app.connect("html-page-context", load_widgets)
    app.connect("html-page-context", rank_captions, priority=900)
    app.connect("build-finished", bundle_theme)
