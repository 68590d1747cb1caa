# Looks for API changes each working day, and keeps one pull request up to date.
name: Sync the API client

on:
  schedule:
    # Not on the hour, when GitHub delays or drops scheduled runs most.
    - cron: "17 5 * * 1-5"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency:
  group: tagsync

jobs:
  sync:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      # Installs tagsync, and the compiler and Prettier plugins that it uses.
      - run: npm ci
      - uses: ./node_modules/tagsync
        env:
          # For `${API_TOKEN}` in tagsync.config.json.
          API_TOKEN: ${{ secrets.API_TOKEN }}
