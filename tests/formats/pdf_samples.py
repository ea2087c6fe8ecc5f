"""A small typesetter for Japanese pages, horizontal or vertical."""

import io

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfgen.canvas import Canvas

WIDTH, HEIGHT, MARGIN = 420, 420, 70
SIZE, PITCH = 10, 18
HORIZONTAL, VERTICAL = "HeiseiKakuGo-W5", "HeiseiMin-W3"


class Press:
    """Places are in letters along the line, and in lines across the page."""

    def __init__(self, vertical=False, **options):
        pdfmetrics.registerFont(UnicodeCIDFont(HORIZONTAL))
        pdfmetrics.registerFont(UnicodeCIDFont(VERTICAL, isVertical=True))
        self.vertical = vertical
        self._buffer = io.BytesIO()
        self.canvas = Canvas(self._buffer, (WIDTH, HEIGHT), invariant=True, **options)

    def put(self, text, line, letter=0, size=SIZE):
        along, across = MARGIN + letter * SIZE, MARGIN + line * PITCH
        self.canvas.setFont(VERTICAL if self.vertical else HORIZONTAL, size)
        if self.vertical:
            self.canvas.drawString(WIDTH - across, HEIGHT - along, text)
        else:
            self.canvas.drawString(along, HEIGHT - across - 0.38 * size, text)

    def ruby(self, reading, line, letter, length):
        self.put(reading, line - 7.5 / PITCH, letter + length / 2 - len(reading) / 4, SIZE / 2)

    def lines(self, lines, first=0, letter=0):
        for line, text in enumerate(lines, first):
            self.put(text.lstrip("\u3000"), line, letter + text.startswith("\u3000"))

    def picture(self, x, y, width, height):
        self.canvas.addLiteral(
            f"q {width} 0 0 {height} {x} {y} cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q"
        )

    def end_page(self, head="", number=""):
        self.canvas.setFont(HORIZONTAL, 8)
        self.canvas.drawString(MARGIN, HEIGHT - 35, head)
        self.canvas.drawCentredString(WIDTH / 2, 30, str(number))
        self.canvas.showPage()

    def pdf(self):
        self.canvas.save()
        return self._buffer.getvalue()
