import { listBooks } from "./api/tags/books";

export async function titles(): Promise<string[]> {
  const books = await listBooks({ query: { limit: 100 } });
  return books.map((book) => book.title);
}
