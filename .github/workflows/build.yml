name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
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
        os: [ubuntu-24.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Run every test
        if: runner.os == 'Linux'
        run: ./test
      # These machines have no graphics driver, and a screen too small for the tests that move the pointer.
      - name: Run the tests that need no OpenGL or pointer
        if: runner.os != 'Linux'
        env:
          GIPP_TEST_NO_OPENGL: '1'
        run: mvn --batch-mode --no-transfer-progress verify -DexcludedGroups=pointer
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: reports-${{ matrix.os }}
          path: '*/target/surefire-reports'

  installer:
    if: github.ref_type == 'tag'
    needs: test
    strategy:
      fail-fast: false
      matrix:
        include:
          # An older Ubuntu, so that the deb's libraries are found on the newer ones too.
          - {os: ubuntu-22.04, type: deb}
          - {os: windows-2022, type: msi}
          - {os: macos-14, type: dmg}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo apt-get update -qq && sudo apt-get install -y -qq binutils fakeroot
      - run: installer/build ${{ matrix.type }}
      - uses: actions/upload-artifact@v4
        with:
          name: gipp-studio-${{ matrix.type }}
          path: out/installer/*.${{ matrix.type }}
          if-no-files-found: error
