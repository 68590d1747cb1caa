/** A sentence that suggests the known word nearest to a mistyped one, with a space before it. */
export function didYouMean(word: string, known: readonly string[]): string {
  const scored = known.map((each) => ({
    each,
    score: scoreOf(word.toLowerCase(), each.toLowerCase()),
  }));
  const [best] = scored.sort((a, b) => a.score - b.score);
  return best ? ` Did you mean "${best.each}"?` : "";
}

/** `output` is nearer to `out` than its three extra letters say. */
function scoreOf(word: string, known: string): number {
  const distance = editDistance(word, known);
  return word.startsWith(known) || known.startsWith(word) ? distance / 3 : distance;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const costs = [
        (row[j] ?? 0) + Number(a[i] !== b[j]),
        (row[j + 1] ?? 0) + 1,
        (next[j] ?? 0) + 1,
      ];
      next.push(Math.min(...costs));
    }
    row = next;
  }
  return row.at(-1) ?? 0;
}
