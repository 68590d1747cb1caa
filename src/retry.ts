export type Sleep = (seconds: number) => Promise<void>;

const RETRIES = 3;

/** Seconds to wait out a passing fault. */
export function backoff(attempt: number): number {
  return 2 ** attempt;
}

/** Repeats `work` a few times, for as long as `waitAfter` answers its error with seconds to wait. */
export async function retry<T>(
  work: (attempt: number) => Promise<T>,
  waitAfter: (error: unknown, attempt: number) => number | undefined,
  sleep: Sleep,
): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await work(attempt);
    } catch (error) {
      const seconds = attempt < RETRIES ? waitAfter(error, attempt) : undefined;
      if (seconds === undefined) throw error;
      await sleep(seconds);
    }
  }
}
