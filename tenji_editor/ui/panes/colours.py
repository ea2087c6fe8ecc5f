"""The colours of the panes, all mixed from the palette."""

from typing import NamedTuple

from PySide6.QtGui import QColor, QPalette


class Colours(NamedTuple):
    paper: QColor
    ink: QColor
    quiet: QColor  # line numbers, ruby and other text that is not the book's own
    faint: QColor  # blanks and dots that are not raised; translucent, to show on any ground
    band: QColor
    tile: QColor  # behind the kana of one word
    accent: QColor
    linked: QColor
    selected: QColor

    @classmethod
    def of(cls, palette: QPalette) -> "Colours":
        active = QPalette.ColorGroup.Active
        paper = palette.color(active, QPalette.ColorRole.Base)
        ink = palette.color(active, QPalette.ColorRole.Text)
        accent = palette.color(active, QPalette.ColorRole.Highlight)
        on_dark = paper.lightness() < 128
        return cls(
            paper,
            ink,
            _mixed(paper, ink, 0.68),
            QColor(ink.red(), ink.green(), ink.blue(), 105 if on_dark else 85),
            _mixed(paper, ink, 0.09 if on_dark else 0.05),
            _mixed(paper, ink, 0.13 if on_dark else 0.065),
            accent,
            _mixed(paper, accent, 0.28 if on_dark else 0.2),
            _mixed(paper, accent, 0.45 if on_dark else 0.4),
        )


def _mixed(ground: QColor, colour: QColor, share: float) -> QColor:
    return QColor.fromRgbF(
        ground.redF() + (colour.redF() - ground.redF()) * share,
        ground.greenF() + (colour.greenF() - ground.greenF()) * share,
        ground.blueF() + (colour.blueF() - ground.blueF()) * share,
    )
