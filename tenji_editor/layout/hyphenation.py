"""Where an English word may be divided."""


def cell_breaks(text: str, cells: str) -> list[int]:
    return []
