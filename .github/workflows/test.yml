name: Test

on:
  push:
    branches: [ main ]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    # As root on Debian, `npm test` installs PHP, MariaDB and Chromium itself.
    container:
      image: node:20-bookworm
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm test
      - uses: actions/upload-artifact@v7
        if: failure()
        with:
          name: logs
          path: |
            artifacts/logs
            artifacts/e2e/*/results
