name: Check

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025, macos-15]
        python: ["3.11", "3.14"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      UV_PYTHON: ${{ matrix.python }}
    steps:
      - uses: actions/checkout@v5
      - uses: astral-sh/setup-uv@v7
      - if: runner.os == 'Linux'
        run: .ci/run
      - if: runner.os != 'Linux'
        run: uv run --locked pytest -n auto

  installer:
    strategy:
      fail-fast: false
      matrix:
        # A Linux bundle needs the C library of the system that built it, or a newer one.
        os: [ubuntu-22.04, windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      UV_PYTHON: "3.13"
      RESTOCK_SOURCE_CONTACT: ${{ github.server_url }}/${{ github.repository }}/issues
    steps:
      - uses: actions/checkout@v5
      - uses: astral-sh/setup-uv@v7
      - if: runner.os == 'Linux'
        run: |
          .ci/system-packages
          .ci/check-bundle
          tar -C dist -czf dist/Restock-linux.tar.gz Restock
      - if: runner.os == 'Windows'
        run: |
          choco install nsis --no-progress --yes
          uv run --locked --group bundle python .ci/bundle.py
          "/c/Program Files (x86)/NSIS/makensis.exe" -V2 '.ci\installer.nsi'
          uv run --locked --group bundle python .ci/check_installer.py
      - if: runner.os == 'macOS'
        run: |
          uv run --locked --group bundle python .ci/bundle.py
          dist/Restock.app/Contents/MacOS/restock plan resources/examples/coffee.json --out build/plan.pdf
          mkdir build/image
          mv dist/Restock.app dist/*.txt build/image
          ln -s /Applications build/image
          hdiutil create -volname Restock -srcfolder build/image dist/Restock-macos.dmg
      - uses: actions/upload-artifact@v5
        with:
          name: Restock-${{ runner.os }}
          path: dist/Restock-*
          if-no-files-found: error
