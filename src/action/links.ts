import type { MarkdownOptions } from "../report/markdown.ts";
import { link } from "../text/markdown.ts";
import type { Job } from "./job.ts";

/**
 * Has a report link to lines as they were compiled: in the checkout, unless `commitOf` knows
 * better. What a comment has no room for is in this run's summary.
 */
export function linksOf(
  { url, head, env }: Job,
  commitOf: (file: string) => string | undefined = () => undefined,
): MarkdownOptions {
  const run = `${url}/actions${env.GITHUB_RUN_ID ? `/runs/${env.GITHUB_RUN_ID}` : ""}`;
  return {
    fullReport: `The ${link("job summary", run)} has the full report.`,
    linkTo(file, line) {
      const path = file.split("/").map(encodeURIComponent).join("/");
      return `${url}/blob/${commitOf(file) ?? head}/${path}#L${line}`;
    },
  };
}
