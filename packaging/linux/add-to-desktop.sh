#!/bin/sh
# Adds the bundle in this folder to the user's menu, with its icon and file types.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
mkdir -p "$data/applications" "$data/mime/packages" "$data/icons/hicolor/256x256/apps"
cp "$here/tenji-editor.png" "$data/icons/hicolor/256x256/apps/"
cp "$here/tenji-editor.xml" "$data/mime/packages/"
# A desktop entry needs these characters escaped inside its quotes.
program=$(printf '%s' "$here/tenji-editor" | sed 's/\\/\\\\\\\\/g; s/["`$]/\\\\&/g; s/%/%%/g')
{
  grep -v '^Exec=' "$here/tenji-editor.desktop"
  printf 'Exec="%s" %%f\n' "$program"
} >"$data/applications/tenji-editor.desktop"
if command -v update-mime-database >/dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database >/dev/null; then update-desktop-database "$data/applications"; fi
