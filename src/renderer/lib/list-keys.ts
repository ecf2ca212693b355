const PAGE = 10;

const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE,
  PageUp: -PAGE,
  End: Infinity,
  Home: -Infinity,
};

/** The row of a list that a key moves to, or undefined for any other key. */
export function rowAfterKey<Row>(key: string, rows: readonly Row[], index: number): Row | undefined {
  const by = MOVES[key];
  return by ? rows[Math.max(0, Math.min(index + by, rows.length - 1))] : undefined;
}
