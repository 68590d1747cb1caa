# One job, branch and pull request for each API under `apis` in the config.
name: Sync the API clients

on:
  repository_dispatch:
    types: [api-changed]
  schedule:
    - cron: "17 5 * * 1-5"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

jobs:
  sync:
    strategy:
      # One backend being down does not hold up the others.
      fail-fast: false
      matrix:
        api: [billing, catalogue]
    concurrency:
      group: tagsync-${{ matrix.api }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm ci
      - uses: ./node_modules/tagsync
        with:
          api: ${{ matrix.api }}
        env:
          API_TOKEN: ${{ secrets.API_TOKEN }}
