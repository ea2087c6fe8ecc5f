"""Print text to morphemes with their readings."""

from tenji_editor.translate.analysis.analyser import Analyser

__all__ = ["Analyser"]
