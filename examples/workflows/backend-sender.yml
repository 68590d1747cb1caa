# Goes in the backend's repository. Tells the front end once the new spec is being served.
name: Announce the API

on:
  workflow_run:
    workflows: [Deploy]
    types: [completed]
    branches: [main]

# The backend's own token cannot reach another repository, so it needs no permission.
permissions: {}

concurrency:
  group: announce-api

jobs:
  announce:
    if: github.event.workflow_run.conclusion == 'success'
    runs-on: ubuntu-latest
    steps:
      - name: Send the dispatch
        run: >-
          gh api "repos/$FRONTEND/dispatches"
          -f event_type=api-changed
          -f "client_payload[api]=$API"
          -f "client_payload[repository]=$GITHUB_REPOSITORY"
          -f "client_payload[sha]=$SHA"
        env:
          # Needs "Contents: write" on the front end's repository.
          GH_TOKEN: ${{ secrets.FRONTEND_TOKEN }}
          FRONTEND: acme/web
          # Its name under `apis` in the front end's config, or `api` if there is only one.
          API: api
          SHA: ${{ github.event.workflow_run.head_sha }}
