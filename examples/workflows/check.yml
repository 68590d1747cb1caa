# Fails a pull request whose API client is behind the backend, edited by hand or missing.
name: Check the API client

on:
  pull_request:
  # Without this, a merge queue would wait for ever on a required check.
  merge_group:

permissions:
  contents: read
  # Only for the comment. With `read`, the findings are in the job summary and annotations.
  pull-requests: write

concurrency:
  group: tagsync-check-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm ci
      - uses: ./node_modules/tagsync
        with:
          # Harmless drift does not block unrelated work.
          fail-on: breaking
        env:
          API_TOKEN: ${{ secrets.API_TOKEN }}
