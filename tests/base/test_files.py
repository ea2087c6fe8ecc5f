import errno
import os

import pytest

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes, write_atomically


def test_a_full_disk_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    path = tmp_path / "本.bes"
    path.write_bytes(b"old")

    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(TenjiError, match="the disk is full"):
        write_atomically(path, b"new")
    assert [(file.name, file.read_bytes()) for file in tmp_path.iterdir()] == [("本.bes", b"old")]


def test_a_file_held_for_a_moment_is_replaced_after_all(tmp_path, monkeypatch):
    replace, refusals = type(tmp_path).replace, [PermissionError(errno.EACCES, "in use")]

    def held(self, target):
        if refusals:
            raise refusals.pop()
        return replace(self, target)

    monkeypatch.setattr(type(tmp_path), "replace", held)
    write_atomically(tmp_path / "a", b"new")
    assert (tmp_path / "a").read_bytes() == b"new"


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege on Windows")
def test_saving_through_a_link_keeps_the_link(tmp_path):
    (tmp_path / "real").write_bytes(b"old")
    (tmp_path / "link").symlink_to("real")
    write_atomically(tmp_path / "link", b"new")
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "real").read_bytes() == b"new"


@pytest.mark.parametrize(
    ("name", "cause"),
    [("absent", "no such file"), (".", "it is a folder"), ("big", "limit of 1 MB")],
)
def test_a_failed_read_names_the_cause(tmp_path, name, cause):
    (tmp_path / "big").write_bytes(bytes(2**20 + 1))
    with pytest.raises(TenjiError, match=cause):
        read_bytes(tmp_path / name, 2**20)
