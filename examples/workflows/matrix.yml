name: JDK matrix

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        java: [17, 25]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
      - uses: org/update-package@v1
      - run: java -cp build/classes app.Main
      - run: javap -v -cp build/classes app.Main | grep 'major version'
