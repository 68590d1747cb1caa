name: tagsync
description: >-
  Keeps a TypeScript API client in step with its OpenAPI spec: one commit per tag, one pull
  request, one comment on what breaks.
branding:
  icon: git-pull-request
  color: blue

inputs:
  mode:
    description: >-
      `sync` opens or updates the pull request. `check` fails when the generated files are stale.
      `auto` checks on `pull_request` and `merge_group`, and otherwise syncs.
    default: auto
  spec:
    description: The spec's address or file. Overrides the config.
  out:
    description: The folder for the generated files. Overrides the config, whose default is `src/api`.
  emit:
    description: Extra outputs, such as `zod,query`. Overrides the config.
  spec-headers:
    description: "Headers to fetch the spec with, one `Name: value` a line."
  config:
    description: The config file, if it is not `tagsync.config.json` or `tagsync.config.yaml`.
  api:
    description: The one API of the config to work on. By default, all of them.
  working-directory:
    description: The folder that holds the config, relative to the workspace.
    default: .
  token:
    description: >-
      Pushes, opens the pull request and comments. A GitHub App's token lets the pull request's own
      workflows start without approval.
    default: ${{ github.token }}
  branch:
    description: >-
      The branch to push. By default `tagsync/<API name>`. When the job works on several APIs, each
      one's name is added to it.
  base:
    description: The branch that the pull request goes into. By default, the one that is checked out.
  fail-on:
    description: >-
      The least that fails the step: `stale`, `warning`, `breaking` or `never`. By default `stale`
      for a check and `never` for a sync.
  labels:
    description: Labels for the pull request, separated by commas or lines.
  breaking-label:
    description: The label that the pull request carries while it has a breaking change.
    default: breaking-change
  reviewers:
    description: Users and `org/team` names to ask for a review, separated by commas or lines.
  draft:
    description: Opens the pull request as a draft.
    default: "false"
  auto-merge:
    description: >-
      `true`, `merge`, `squash` or `rebase` turns auto-merge on while there is no breaking change or
      warning and the repository compiles, and off again when that changes.
    default: "false"
  sign-commits:
    description: Makes the commits through GitHub's API, which signs them.
    default: "false"
  allow-empty:
    description: Accepts a spec that has lost all its operations.
    default: "false"
  dry-run:
    description: Reports and sets the outputs, but pushes, opens and posts nothing.
    default: "false"

outputs:
  changed:
    description: "`true` if this run pushed commits, or a dry run would have."
  stale:
    description: "`true` if the generated files on the base, or in the checked commit, are out of date."
  breaking:
    description: "`true` if the report has a breaking change."
  tags:
    description: The tags that changed, separated by commas.
  pull-request-number:
    description: The number of the open sync pull request, if there is one.
  pull-request-url:
    description: Its address.
  report-path:
    description: A file, outside the checkout, that holds the full report as JSON.

runs:
  using: node24
  main: dist/index.js
