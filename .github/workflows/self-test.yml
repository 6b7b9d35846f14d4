name: Self-test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  example:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        java: [8, 11, 17, 21, 25]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
        working-directory: examples/hello
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: zulu
          java-version: ${{ matrix.java }}
      - name: Compile from nothing
        uses: ./
        with:
          working-directory: examples/hello
          cache-key-prefix: self-test-${{ github.run_id }}-${{ github.run_attempt }}
      - name: Keep only the cache, and change a constant
        run: |
          rm -rf build .update-package
          perl -pi -e 's/"Hello"/"Howdy"/' src/greeting/Words.java
      - name: Compile what is stale
        id: warm
        uses: ./
        with:
          working-directory: examples/hello
          cache-key-prefix: self-test-${{ github.run_id }}-${{ github.run_attempt }}
          verify: true
      - name: Check the result
        env:
          COMPILED: ${{ steps.warm.outputs.compiled-count }}
          CAN_SAVE: ${{ !github.event.pull_request.head.repo.fork }}
        run: |
          java -cp build/classes app.Main | grep Howdy
          [ "$CAN_SAVE" = false ] || [ "$COMPILED" = 2 ]
