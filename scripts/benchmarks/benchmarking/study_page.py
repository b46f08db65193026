"""Keeps the tables of a page equal to those of the reports of `pbcut compare`.

In the page, a table stands between the lines `<!-- REPORT: TITLE -->` and `<!-- end -->`. REPORT names a report, and
TITLE is a heading of its `summary.md`. With `<!-- REPORT: TITLE: SUBSET -->`, only the rows of that subset are taken.
"""

import re
from collections.abc import Callable

QUOTATION = re.compile(
    r"^(<!-- ([\w-]+): ([^:\n]+)(?:: ([^:\n]+))? -->\n).*?^(<!-- end -->)$",
    re.MULTILINE | re.DOTALL,
)
SUBSET_HEADING = re.compile(r"\| \*\*(.*?)(?: \(.*\))?\*\* \|")
HEADER_LINES = 2


def table(summary: str, title: str, subset: str | None) -> str:
    section = summary.partition(f"\n## {title}\n")[2].partition("\n## ")[0]
    lines = [line for line in section.splitlines(keepends=True) if line.startswith("|")]
    rows, is_wanted = [], subset is None
    for line in lines[HEADER_LINES:]:
        if subset and (heading := SUBSET_HEADING.match(line)):
            is_wanted = subset in heading[1].split(" = ")
        if is_wanted:
            rows.append(line)
    if not rows:
        raise LookupError(f"the report has no table '{title}'" + (f" with the subset '{subset}'" if subset else ""))
    return "".join(lines[:HEADER_LINES] + rows)


def refresh(page: str, summary_of: Callable[[str], str]) -> str:
    """The page with each table replaced by the report's."""
    return QUOTATION.sub(lambda at: f"{at[1]}\n{table(summary_of(at[2]), at[3], at[4])}\n{at[5]}", page)
