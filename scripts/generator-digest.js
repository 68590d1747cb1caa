import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The code that stands between a spec and the generated text. */
const SOURCES = /^(collections\.ts|json\.ts|(document|model|layout|emit|runtime|text)\/.*\.ts)$/;

export function generatorDigest(root) {
  const paths = readdirSync(join(root, "src"), { recursive: true }).map((path) =>
    path.replaceAll("\\", "/"),
  );
  const hash = createHash("sha256");
  for (const path of paths.filter((each) => SOURCES.test(each)).sort())
    hash.update(readFileSync(join(root, "src", path)));
  return hash.digest("hex").slice(0, 8);
}
