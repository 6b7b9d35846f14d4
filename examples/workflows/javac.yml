name: javac

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: { distribution: temurin, java-version: 17 }
      - uses: org/update-package@v1
        id: compile
      - run: java -cp "$CLASSES" app.Main
        env:
          CLASSES: ${{ steps.compile.outputs.output-dir }}
