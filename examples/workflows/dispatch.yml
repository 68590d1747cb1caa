# Syncs as soon as the backend says that it has deployed: see backend-sender.yml.
name: Sync the API client

on:
  repository_dispatch:
    types: [api-changed]
  # Catches up on a dispatch that was lost, or displaced while it waited.
  schedule:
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
      - run: npm ci
      - uses: ./node_modules/tagsync
        with:
          labels: api
        env:
          API_TOKEN: ${{ secrets.API_TOKEN }}
