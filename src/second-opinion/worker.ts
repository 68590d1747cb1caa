import { parentPort } from "node:worker_threads";
import openapiDiff from "openapi-diff";
import type { Answer, Question } from "./question.ts";

async function answer({ before, after }: Question): Promise<Answer> {
  const specOf = (document: unknown, location: string) => ({
    content: JSON.stringify(document),
    location,
    format: "openapi3" as const,
  });
  try {
    const result = await openapiDiff.diffSpecs({
      sourceSpec: specOf(before, "before"),
      destinationSpec: specOf(after, "after"),
    });
    return result.breakingDifferencesFound ? "alarm" : "silence";
  } catch {
    return "none";
  }
}

parentPort?.on("message", (question: Question) => {
  void answer(question).then((result) => parentPort?.postMessage(result));
});
