name: Maven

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
        with: { distribution: temurin, java-version: 17, cache: maven }
      - uses: org/update-package@v1
        with:
          build-tool: maven
      - run: mvn -B verify
      - run: java -cp target/hello-1.jar app.Main
