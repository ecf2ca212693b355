const MOST_REMEMBERED = 1024;

/** The search puts the same few texts through the same functions many thousands of times. */
export function remembering(transform: (text: string) => string): (text: string) => string {
  const results = new Map<string, string>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size === MOST_REMEMBERED) results.clear();
      result = transform(text);
      results.set(text, result);
    }
    return result;
  };
}
