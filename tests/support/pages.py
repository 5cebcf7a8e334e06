"""Reads a page that the test client fetched."""

import html
import re

# None of these is a French word, or a part of the tests' made-up data.
_ENGLISH = re.compile(
    r"\b(?:the|and|with|your|this|from|not|is|of|to|for|bill|account|payment|amount)\b", re.IGNORECASE
)
_NOT_PROSE = re.compile(r"<(script|code|pre|textarea)\b.*?</\1>|<[^>]+>", re.DOTALL)


def text_of(response):
    return " ".join(html.unescape(_NOT_PROSE.sub(" ", response.content.decode())).split())


def english_in(response):
    text = text_of(response)
    return [text[max(found.start() - 20, 0) : found.end() + 20] for found in _ENGLISH.finditer(text)]
