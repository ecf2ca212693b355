/** What to call each side, in lower case and able to follow "in": `['ours', 'the server’s']`. */
export type SideNames = [left: string, right: string];

/** The method, the URI or one parameter of two base strings, side by side. */
export interface ComparedRow {
  part: 'method' | 'uri' | 'parameter';
  /** With the second pass of encoding undone, unless that is where they differ. Null when a side lacks it. */
  left: string | null;
  right: string | null;
  /** `moved` is the same text at another point in the order. */
  status: 'same' | 'changed' | 'moved' | 'left-only' | 'right-only';
}

export interface BaseStringComparison {
  names: SideNames;
  rows: ComparedRow[];
  /** One sentence for each difference. Empty exactly when the two are identical. */
  differences: string[];
}
