"""The source and the braille side by side, linked word by word."""

from tenji_editor.ui.panes.linked import Panes

__all__ = ["Panes"]
