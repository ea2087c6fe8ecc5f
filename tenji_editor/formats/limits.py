"""How much a file may hold, and the errors that every reader shares."""

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr

# A long novel has 500,000 characters and fills 2,000 braille pages.
MAX_TEXT_BYTES = 64 * 2**20  # a text, HTML, Markdown or braille file
MAX_UNPACKED_BYTES = 256 * 2**20  # what is read out of one archive; pictures are never unpacked
MAX_CHARACTERS = 20_000_000
MAX_LINES = 1_000_000  # or paragraphs
MAX_ELEMENTS = 5_000_000  # in one XML or HTML document
MAX_NESTING = 200
MAX_PAGES = 50_000


def check_size(size: int, limit: int, name: object) -> None:
    if size > limit:
        raise TenjiError(
            tr("{path} is larger than the limit of {size} MB", path=name, size=limit // 2**20)
        )


def check_length(name: object, *, characters: int = 0, lines: int = 0, pages: int = 0) -> None:
    if characters > MAX_CHARACTERS:
        message, limit = tr("{name} has more than the limit of {limit} characters"), MAX_CHARACTERS
    elif lines > MAX_LINES:
        message, limit = tr("{name} has more than the limit of {limit} lines"), MAX_LINES
    elif pages > MAX_PAGES:
        message, limit = tr("{name} has more than the limit of {limit} pages"), MAX_PAGES
    else:
        return
    raise TenjiError(message.format(name=name, limit=f"{limit:,}"))


def too_deep(name: object, limit: int = MAX_NESTING) -> TenjiError:
    return TenjiError(
        tr("{name} is nested deeper than the limit of {limit} levels", name=name, limit=limit)
    )


def empty(name: object) -> TenjiError:
    return TenjiError(tr("{name} is empty", name=name))
