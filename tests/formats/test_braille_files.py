from dataclasses import replace
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import TenjiError
from tenji_editor.braille.pages import BLANK, Line, LineEnd, Volume
from tenji_editor.formats.braille_files import (
    WRITABLE,
    encode_braille,
    is_braille,
    parse_braille,
    read_braille,
)
from tenji_editor.formats.paging import fitted
from tests.formats.samples import zipped

EXTENSIONS = {form.name: form.extension for form in WRITABLE}
HEADER = (b"%BET400%2020/01/02  E53318     0".ljust(512) + b"\xff\xff\xff\x54").ljust(
    1024
) + b"\xff"


def record(body):
    return (len(body) + 3).to_bytes(2, "little") + b"\xfd" + body


def page_line(number):
    return Line(BLANK * 27 + "⠼" + "⠁⠃⠉⠙"[number - 1], LineEnd.WRAP)


def book(height=18):
    text = [Line("⠀⠀⠕⠳⠐⠡⠀⠱⠐⠳⠃⠀", LineEnd.WRAP), Line("⠪⠐⠕⠃⠲")] * height
    pages = [(page_line(number), *text[: height - 1]) for number in (1, 2, 3)]
    pages[1] = (*pages[1][:3], Line("⠀⠀⠁", LineEnd.PAGE))
    return Volume(tuple(pages), height=height, duplex=height == 18)


def again(volume, name):
    return parse_braille(encode_braille(volume, name), f"a{EXTENSIONS[name]}")


def samples(shared):
    found = [path for path in (shared / "data/braille").iterdir() if path.suffix != ".txt"]
    assert len(found) >= 11
    return found


def without_padding(volume):
    return ["\n".join(rows).rstrip("\n") for rows in volume.rows()]


def test_real_files_read_as_their_cells(shared):
    for path in samples(shared):
        expected = path.with_name(f"{path.name}.cells.txt").read_bytes()
        assert encode_braille(read_braille(path), "unicode") == expected, path.name


@pytest.mark.parametrize("name", EXTENSIONS)
def test_real_files_survive_every_format(shared, name):
    for path in samples(shared):
        volume = read_braille(path)
        compared = without_padding if name == "bse" else Volume.rows
        assert compared(again(volume, name)) == compared(volume), path.name


def test_real_bes_files_are_written_back_byte_for_byte(shared):
    files = [path for path in samples(shared) if path.suffix.lower() == ".bes"]
    assert [encode_braille(read_braille(path), "bes") for path in files] == [
        path.read_bytes() for path in files
    ]


def test_real_files_are_known_under_any_name(shared):
    for path in samples(shared):
        if path.suffix != ".brf":  # a few words of English braille could be anything
            assert parse_braille(path.read_bytes(), "a.txt").pages == read_braille(path).pages


@st.composite
def volumes(draw):
    width, height = draw(st.integers(10, 42)), draw(st.integers(4, 28))
    cells = st.text([chr(0x2800 + dots) for dots in range(64)], max_size=width)
    lines = st.builds(Line, cells, st.sampled_from(LineEnd))
    pages = st.lists(st.lists(lines, max_size=height).map(tuple), min_size=1, max_size=4)
    first = (Line("⠁⠃"),)
    return Volume((first, *draw(pages)), width, height, draw(st.booleans()))


@given(volumes())
def test_any_pages_survive_every_format(volume):
    for name in EXTENSIONS:
        compared = without_padding if name == "bse" else Volume.rows
        assert compared(again(volume, name)) == compared(volume), name


@pytest.mark.parametrize("height", [18, 22])
@pytest.mark.parametrize("name", EXTENSIONS)
def test_the_page_size_and_page_lines_are_recovered(name, height):
    read = again(book(height), name)
    assert (read.width, read.height, read.has_page_lines) == (32, height, True)
    assert read.duplex == (height == 18)
    assert read.rows() == book(height).rows()
    assert parse_braille(encode_braille(book(height), name), "misnamed.dat").pages == read.pages


@pytest.mark.parametrize("name", ["bes", "brl", "unicode"])
def test_paragraphs_and_forced_breaks_reach_bes(name):
    assert again(again(book(), name), "bes").pages == book().pages


def test_a_new_bes_has_the_header_and_records_of_win_bes():
    volume = Volume(((page_line(1), Line("⠀⠁⠿")),) * 2, braille_fields={"title": "⠁⠀⠃"})
    data = encode_braille(volume, "bes")
    assert data[:8] + data[18:50] == b"%BET400%  E53318     1".ljust(37) + b"! #"
    assert data[512:1025] == HEADER[512:]
    assert data[1025:] == record(b"\xa0" * 27 + b"\xdc\xa1\xfe\xa0\xa1\xdf\r\xfe") * 2 + b"\xff"
    assert parse_braille(data, "a").braille_fields == {"title": "⠁⠀⠃"}


def test_bes_keeps_what_it_does_not_understand():
    header = HEADER[:300] + b"\x01\x02" + HEADER[302:] + b"longer"
    body = b"\xa1\xf4\xfe" + b"\xf5\xa2\xa3\x01\xe7\xa4\r\xfe"
    data = header + record(body) + b"\xff" + b"more"
    volume = parse_braille(data, "a.bes")
    assert volume.rows() == [["⠁", "⠃⠄"]]
    assert encode_braille(volume, "bes") == data


@pytest.mark.parametrize("length", [0xFF, 0xFE, 0xA1, 0x0D, 0x1FF])
def test_a_record_length_is_no_cell_or_end_mark(length):
    volume = parse_braille(HEADER + record(b"\xa1" * (length - 4) + b"\xfe") * 2 + b"\xff", "a")
    assert volume.rows() == [["⠁" * (length - 4)]] * 2


def test_the_last_line_end_may_be_missing():
    assert parse_braille(HEADER + record(b"\xfe\xa1\r") + b"\xff", "a").rows() == [["", "⠁"]]


def test_bet_is_told_from_bes_by_content():
    data = b"%BET200%".ljust(22) + b"3122".ljust(490) + b"\xfd\xfe\xa1\r\xfe\xfd\xfe\xa3\r\xfe\xff"
    volume = parse_braille(data, "a.bes")
    assert (volume.width, volume.height, volume.rows()) == (30, 22, [["", "⠁"], ["", "⠃"]])
    assert again(volume, "bes").pages == volume.pages


def test_besx_gives_its_bes_body():
    bes = encode_braille(book(), "bes")
    for data in (bes + b"notes", b"\0wrapper" + bes + b"notes", zipped({"book.BES": bes})):
        volume = parse_braille(data, "a.BESX")
        assert encode_braille(volume, "bes") == bes
        assert "proofreading notes" in volume.warnings[0]
    with pytest.raises(TenjiError, match="no BES body"):
        parse_braille(b"\0\1\2\3", "a.besx")


def test_bse_pads_its_pages_and_cuts_fields_between_characters():
    volume = replace(book(), print_fields={"title": "a" + "長" * 40, "author": "作者"})
    data = encode_braille(volume, "bse")
    assert data[504:514] == b"00033218\r\n"
    assert data.count(b"\r\n") == 1 + 3 * 18 and b"\f" not in data
    assert parse_braille(data, "a").print_fields == {"title": "a" + "長" * 24, "author": "作者"}
    assert parse_braille(data.replace(b"\r\n", b"\n") + b"\x1a", "a").rows() == volume.rows()


def bmt(records, after=b""):
    header = bytearray(b"\x01\x03\x10\x30".ljust(0x80, b"\0"))
    header[0x52:0x54] = (4, 8)
    header[0x5A] = len(records)
    return bytes(header) + b"".join(item + b"\0" for item in records) + after


def test_bmt_paragraphs_are_wrapped_at_blanks():
    long = b"\0" + b"\x10\x01\x77\x80" * 3 + b"\x88"
    volume = parse_braille(bmt([b"\x01\x80\x10", b"\0", long, b"\0\x20"], b"\x10\0"), "a")
    assert volume.rows() == [["⠀⠁", "", "⠁⠈⠿⠀⠁⠈⠿", "⠁⠈⠿⠀⣀"], ["⠂"]]
    assert volume.braille_fields == {"title": "⠁⠃"}


def test_a_brl_of_whole_paragraphs_keeps_its_lines_until_pages_are_needed():
    volume = parse_braille(b"  " + b"ABC " * 200 + b"D" * 70 + b"\r\nA\r\n\x1a", "a.brl")
    assert [len(row) for row in volume.rows()[0]] == [872, 1]
    paged = again(volume, "bes")
    assert max(len(row) for rows in paged.rows() for row in rows) == 32
    assert [len(rows) for rows in paged.rows()] == [18, 12]
    cells = "".join(line.cells for page in paged.pages for line in page)
    assert cells == "".join(line.cells for line in volume.pages[0])
    assert fitted(paged) is paged


def test_line_ends_after_the_last_form_feed_are_no_page():
    assert parse_braille(b"A\r\n\f\r\n", "a.brf").rows() == [["⠁"]]


def test_nabcc_has_two_cases():
    assert parse_braille(b"a{`~", "a.brf").pages == parse_braille(b"A[@^", "a.brf").pages


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("feed", ["\f", "\f\r\n"])
def test_unicode_braille_as_other_programs_save_it(encoding, feed):
    text = encode_braille(book(), "unicode").decode().replace("\n", "\r\n").replace("\f", feed)
    data = text.replace(BLANK, " ").encode(encoding)
    assert parse_braille(data, "a.txt").rows() == book().rows()


def test_pef_is_valid_and_its_title_stays_text():
    wrapped = Line("⠁" * 32 + "⠀⠀", LineEnd.WRAP)
    data = encode_braille(Volume(((wrapped,),), print_fields={"title": "<a> & \x01b"}), "pef")
    root = ElementTree.fromstring(data)
    assert root.findtext(".//{*}row") == "⠁" * 32
    assert root.findtext(".//{*}identifier")
    utf16 = data.decode().replace("UTF-8", "UTF-16").encode("utf-16")
    assert parse_braille(utf16, "a").print_fields == {"title": "<a> & b"}


@pytest.mark.parametrize("name", ["bes", "bse", "brl", "brf"])
def test_eight_dots_are_refused_not_dropped(name):
    with pytest.raises(TenjiError, match="Page 1, line 2 has an 8-dot cell"):
        encode_braille(Volume(((Line(""), Line("⣿")),)), name)


@pytest.mark.parametrize("name", ["a.txt", "a.bes"])
@pytest.mark.parametrize(
    "text",
    ["墨字の文。", "Call me later.", "NO SMOKING: ROOM 3B, IT'S 10:30!", "点字の⠁は「あ」です。"],
)
def test_print_is_not_braille(text, name):
    assert not is_braille(text.encode(), name)


def test_print_inside_unicode_braille_is_named():
    with pytest.raises(TenjiError, match="line 2: 'あ' is not a braille cell"):
        parse_braille("⠁\nあ\n".encode(), "a.brl.txt")


def test_no_cut_of_a_file_that_states_its_length_goes_unnoticed():
    files = {f"a.{name}": encode_braille(book(), name).rstrip(b"\n") for name in ("bes", "pef")}
    files["a.bmt"] = bmt([b"\0\x10", b"\0\x20"])
    files["a.bse"] = encode_braille(book(), "bse")[: -18 * 8]
    for name, data in files.items():
        for size in range(2, len(data), 1 if name == "a.bmt" else 7):
            if name != "a.bse" or data.count(b"\n", 0, size) < 37:
                with pytest.raises(TenjiError, match="cut short"):
                    parse_braille(data[:size], name)


@pytest.mark.parametrize("name", ["brf", "bse"])
def test_blanks_past_the_margin_are_kept_only_in_an_exact_copy(name):
    volume = Volume(((Line("⠁" * 31 + BLANK * 3, LineEnd.WRAP), Line("⠃", LineEnd.PARAGRAPH)),))
    assert b"A" * 31 + b" \r\nB" in encode_braille(volume, name)
    assert b"A" * 31 + b"   \r\nB" in encode_braille(volume, name, exact=True)
