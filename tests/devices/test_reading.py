from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.devices.displays.keys import Action
from tenji_editor.devices.displays.reading import FinishedText, Viewport
from tests.devices.books import short_book, volume_of

LINE = "⠁⠁⠁⠀⠃⠃⠃⠀⠉⠉⠉⠉⠉⠉⠉⠉"


def view_of(pages, width):
    return Viewport(FinishedText([volume_of(pages)]), width)


def test_panning_keeps_words_whole_and_crosses_lines():
    view, seen = view_of([[LINE], ["⠿"]], 6), []
    for action in [Action.PAN_RIGHT] * 5 + [Action.PAN_LEFT] * 2:
        view.move(action)
        seen.append(view.cells().rstrip("⠀"))
    assert seen == ["⠃⠃⠃", "⠉⠉⠉⠉⠉⠉", "⠉⠉", "⠿", "⠿", "⠉⠉", "⠉⠉⠉⠉⠉⠉"]


@given(st.text("⠀⠁⠃", max_size=40), st.integers(1, 20))
def test_every_cell_is_shown_once_and_the_cursor_is_always_in_view(line, width):
    view, seen, offset = view_of([[line]], width), "", None
    while view.offset != offset:
        seen, offset = seen + view.cells(), view.offset
        view.move(Action.PAN_RIGHT)
    assert seen.replace("⠀", "") == line.replace("⠀", "")
    for column, cell in enumerate(line + "⠀"):
        view.follow(0, column)
        assert chr(ord(cell) | 0xC0) in view.cells(column)


def test_routing_beyond_the_words_shown_means_their_end():
    view = view_of([[LINE]], 6)
    view.move(Action.PAN_RIGHT)
    assert [view.column_at(cell) for cell in (0, 2, 5)] == [4, 6, 7]


def test_pages_run_through_all_volumes():
    view, rows = Viewport(FinishedText([short_book(2), short_book(1)]), 40), []
    for action in [Action.NEXT_PAGE] * 3 + [Action.BOTTOM, Action.PREVIOUS_PAGE, Action.TOP]:
        view.move(action)
        rows.append(view.row)
    assert rows == [3, 6, 6, 8, 3, 0]
