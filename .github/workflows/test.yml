name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      # The oldest builds, the newest runs the tests, and both must write the same bytes.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: |
            17
            25
          cache: maven
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
          cache-dependency-path: viewer/page/package-lock.json
      - name: Install what some tests would skip without
        run: sudo apt-get update && sudo apt-get install --yes python3-ase shellcheck zsh
      - run: ./test
        env:
          CHROMIUM: /usr/bin/google-chrome
