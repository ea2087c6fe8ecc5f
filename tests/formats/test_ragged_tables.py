from tenji_editor.formats.manuscripts import parse_manuscript


def test_markdown_cells_beyond_the_header_are_kept():
    text = "| 品 | 値 |\n|---|---|\n| 米 | 高い | 税込み |\n| 麦 | 安い |\n"
    rows = [paragraph.source for paragraph in parse_manuscript(text.encode(), "a.md").paragraphs]
    assert [row.split() for row in rows] == [["品", "値"], ["米", "高い", "税込み"], ["麦", "安い"]]
