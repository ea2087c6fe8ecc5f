from tenji_editor.base import settings


def test_an_update_keeps_keys_it_does_not_know():
    settings.update_section("a", {"old": 1, "changed": 1})
    settings.update_section("b", {"other": True})
    settings.update_section("a", {"changed": 2})
    assert settings.load_section("a") == {"old": 1, "changed": 2}
    assert settings.load_section("b") == {"other": True}


def test_damaged_settings_are_set_aside(tenji_home):
    settings.settings_path().write_bytes(b'{"format": "tenji-set')
    assert "damaged" in settings.start_with_usable_settings()
    settings.update_section("a", {"b": 1})
    assert settings.load_section("a") == {"b": 1}
    assert (tenji_home / "settings.damaged.json").read_bytes() == b'{"format": "tenji-set'


def test_newer_settings_are_never_written_over():
    newer = b'{"format": "tenji-settings", "version": 99, "sections": {}}'
    settings.settings_path().write_bytes(newer)
    assert "newer tenji-editor" in settings.start_with_usable_settings()
    settings.update_section("a", {"b": 1})
    assert settings.load_section("a") == {"b": 1}
    assert settings.settings_path().read_bytes() == newer
