"""A command as text that a shell gives back to the program word for word."""

from __future__ import annotations

import re
import shlex
import sys
from collections.abc import Sequence


def command_line(words: Sequence[str], for_windows: bool = sys.platform == "win32") -> str:
    """For a POSIX shell, or for Windows's cmd, which the OSGeo4W shell is."""
    if not for_windows:
        return shlex.join(words)
    # cmd reads the line first. It takes any quote for one of its own, and outside quotes it acts
    # on its signs; a layer's address has both, as in a.gpkg|subset="kind" = 'A & B'.
    parts = " ".join(map(_for_the_program, words)).split('"')
    parts[::2] = [re.sub(r"[&|<>^()]", r"^\g<0>", outside) for outside in parts[::2]]
    return '"'.join(parts)


def _for_the_program(word: str) -> str:
    if re.fullmatch(r"[\w.:/\\=-]+", word):
        return word
    # With quotes between them, two % name no variable.
    pieces = (re.sub(r'(\\*)("|$)', _escaped, piece) for piece in word.split("%"))
    return "%".join(f'"{piece}"' if piece else "" for piece in pieces) or '""'


def _escaped(found: re.Match[str]) -> str:
    """Backslashes count double before a quote, and so before the one that ends the word."""
    return 2 * found[1] + ('\\"' if found[2] else "")
