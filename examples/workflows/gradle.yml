name: Gradle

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
      - uses: gradle/actions/setup-gradle@v6
        with:
          gradle-version: 9.3.1
      - uses: org/update-package@v1
        with:
          build-tool: gradle
      - run: gradle build
      - run: java -cp build/libs/hello.jar app.Main
