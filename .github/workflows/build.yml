name: Test and build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.12", "3.13"]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - if: runner.os == 'Linux'
        run: .ci/run
      - if: runner.os != 'Linux'
        run: python run.py test

  bundle:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest] # an old glibc runs on more systems
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - if: runner.os == 'Linux'
        run: >
          sudo apt-get update && sudo apt-get install -y libegl1 libxkbcommon-x11-0 libxcb-cursor0
          libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-render-util0 libxcb-shape0
      - run: pip install '.[bundle]'
      - run: pyinstaller --noconfirm packaging/tenji-editor.spec
      - run: python packaging/try_install.py dist/tenji-editor/tenji
      - if: runner.os == 'Windows'
        shell: pwsh
        run: |
          choco install innosetup --no-progress
          iscc "/DVersion=$(dist\tenji-editor\tenji --version)" packaging\windows\installer.iss
      - if: runner.os == 'Linux'
        run: tar -C dist -czf dist/tenji-editor-linux.tar.gz tenji-editor
      - if: runner.os == 'macOS'
        run: tar -C dist -czf dist/tenji-editor-macos.tar.gz tenji-editor.app
      - uses: actions/upload-artifact@v4
        with:
          name: tenji-editor-${{ runner.os }}
          path: |
            dist/*.tar.gz
            dist/*-setup.exe
