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
        java: [8, 11, 17, 21, 25, 27]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
        working-directory: examples/hello
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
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
      - name: Rename a class by its case alone
        run: |
          perl -pe 's/Main/MAIN/g' src/app/Main.java > renamed
          rm src/app/Main.java
          mv renamed src/app/MAIN.java
      - uses: ./
        with:
          working-directory: examples/hello
          cache-key-prefix: self-test-${{ github.run_id }}-${{ github.run_attempt }}
      - run: java -cp build/classes app.MAIN

  maven:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        java: [8, 25]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
        working-directory: examples/hello
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
        with:
          distribution: zulu
          java-version: ${{ matrix.java }}
      - uses: ./
        with:
          build-tool: maven
          working-directory: examples/hello
          cache-key-prefix: self-test-${{ github.run_id }}-${{ github.run_attempt }}
          verify: true
      - run: mvn -B compile
      - name: Change a constant, and compile what is stale
        run: |
          rm -rf target
          perl -pi -e 's/"Hello"/"Howdy"/' src/greeting/Words.java
          mvn -B compile | tee log
          grep 'update-package: Compiled 2 of 3' log
          java -cp target/classes app.Main | grep Howdy

  gradle:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        java: [17, 25]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
        working-directory: examples/hello
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
        with:
          distribution: zulu
          java-version: ${{ matrix.java }}
      - uses: gradle/actions/setup-gradle@9c971963bec38e04b3d30dcc455b5382be2fdbfb # v6.3.0
        with:
          gradle-version: 9.3.1
          cache-provider: basic
      - uses: ./
        with:
          build-tool: gradle
          working-directory: examples/hello
          cache-key-prefix: self-test-${{ github.run_id }}-${{ github.run_attempt }}
          verify: true
      - run: gradle classes
      - name: Change a constant, and compile what is stale
        run: |
          rm -rf build
          perl -pi -e 's/"Hello"/"Howdy"/' src/greeting/Words.java
          gradle classes | tee log
          grep 'update-package: Compiled 2 of 3' log
          java -cp build/classes/java/main app.Main | grep Howdy

  alpine:
    runs-on: ubuntu-latest
    container: eclipse-temurin:21-jdk-alpine
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./
        with:
          working-directory: examples/hello
          cache-key-prefix: self-test-${{ github.run_id }}-${{ github.run_attempt }}
      - run: rm -rf examples/hello/build examples/hello/.update-package
      - uses: ./
        id: warm
        with:
          working-directory: examples/hello
          cache-key-prefix: self-test-${{ github.run_id }}-${{ github.run_attempt }}
      - if: ${{ !github.event.pull_request.head.repo.fork }}
        run: test "$CACHE_HIT" = true
        env:
          CACHE_HIT: ${{ steps.warm.outputs.cache-hit }}
