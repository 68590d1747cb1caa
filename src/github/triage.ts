import type { GitHub } from "./client.ts";
import { GitHubError } from "./failure.ts";
import type { Pull } from "./pulls.ts";

const needs = "pull-requests: write";

/** Adds and removes labels, where the pull request is not that way already. */
export async function setLabels(
  github: GitHub,
  pull: Pull,
  { add, remove }: { add: readonly string[]; remove: readonly string[] },
): Promise<void> {
  const has = (name: string) => pull.labels.some((it) => it.toLowerCase() === name.toLowerCase());
  const missing = add.filter((name) => !has(name));
  if (missing.length > 0) await github.optional(() => addLabels(github, pull, missing));
  for (const name of remove.filter(has)) {
    await github.optional(() =>
      github.call({ to: `remove the label "${name}"`, needs }, (rest) =>
        rest.issues.removeLabel({ ...github.repo, issue_number: pull.number, name }),
      ),
    );
  }
}

async function addLabels(github: GitHub, pull: Pull, labels: string[]): Promise<void> {
  const add = () =>
    github.call({ to: "label the pull request", needs }, (rest) =>
      rest.issues.addLabels({ ...github.repo, issue_number: pull.number, labels }),
    );
  try {
    await add();
  } catch (error) {
    // GitHub does not promise to create a label that it does not know.
    if (!(error instanceof GitHubError && [404, 422].includes(error.failure.status))) throw error;
    for (const name of labels) {
      await github
        .call({ to: "create a label" }, (rest) => rest.issues.createLabel({ ...github.repo, name }))
        // It may exist already. If it does not, adding it says so.
        .catch(() => undefined);
    }
    await add();
  }
}

/** Asks users and `org/team` names one by one, because one bad name would lose the rest. */
export async function requestReviews(
  github: GitHub,
  pull: Pull,
  names: readonly string[],
): Promise<void> {
  for (const name of names) {
    const team = name.split("/")[1];
    const who = team ? { team_reviewers: [team] } : { reviewers: [name] };
    await github.optional(
      () =>
        github.call({ to: `ask ${name} for a review`, needs }, (rest) =>
          rest.pulls.requestReviewers({ ...github.repo, pull_number: pull.number, ...who }),
        ),
      team && "Asking a team takes a `token` that may read the organisation's members.",
    );
  }
}
