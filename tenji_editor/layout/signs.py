"""The cells that layout writes itself."""

from tenji_editor.braille import Role

NUMBER = "⠼"
DIGITS = "⠚⠁⠃⠉⠙⠑⠋⠛⠓⠊"
LOWERED_DIGITS = "⠴⠂⠆⠒⠲⠢⠖⠶⠦⠔"  # 下がり数字
RANGE = "⠤⠤"  # 波線
HYPHEN = "⠤"
ADDRESS_GOES_ON = "⠈"
RESUMPTIONS = {Role.NUMBER: NUMBER, Role.LETTERS: "⠰", Role.ADDRESS: ADDRESS_GOES_ON}
NOTE_BRACKET = "⠶⠶"  # 点訳挿入符
LABEL = "⠠⠤"  # 第1小見出し符
LEADER = "⠂"
BAR = "⠒"
NOTHING = "⠒⠒"  # an empty place in a table
FRAME_TOP = ("⠖", "⠲")
FRAME_SIDES = ("⠇", "⠸")
FRAME_BOTTOM = ("⠓", "⠚")
CONTENTS_PAGE = "⠾⠩"  # モク
CONTINUED = "⠶⠶⠝⠐⠝⠣⠶⠶"  # ツヅキ in 点訳挿入符
FRONT_LABEL = "マエ"  # how a page of the front matter is named in print


def number_cells(number: int, digits: str = DIGITS) -> str:
    return NUMBER + "".join(digits[int(digit)] for digit in str(number))
