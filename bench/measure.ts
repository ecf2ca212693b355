export interface Finding {
  work: string;
  measured: string;
  baseline?: string;
  target: string;
  met: boolean;
}

export interface Bench {
  /** How many times to take each measurement. */
  runs: number;
  /** A new empty folder, removed when the benchmark ends. */
  folder(): Promise<string>;
}

export type Row = (bench: Bench) => Promise<Finding[]>;

export function percentile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1] ?? Number.NaN;
}

export const median = (values: number[]) => percentile(values, 0.5);

export const ms = (value: number) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
export const mib = (kib: number) => `${(kib / 1024).toFixed(0)} MiB`;

export function ratioFinding(
  work: string,
  [measured, baseline]: [number, number],
  limit: number,
  format: (value: number) => string,
  baselineName: string,
): Finding {
  return {
    work,
    measured: `${format(measured)} (${(measured / baseline).toFixed(2)}×)`,
    baseline: `${format(baseline)}, ${baselineName}`,
    target: `at most ${limit}×`,
    met: measured <= baseline * limit,
  };
}

export function timeFinding(work: string, measured: number, limit: number): Finding {
  return { work, measured: ms(measured), target: `within ${limit} ms`, met: measured <= limit };
}

type Figures = Record<string, number>;

/**
 * The median of each figure of each subject. The subjects take turns, so that a slow spell of the machine
 * falls on all alike, and the first round only warms the caches.
 */
export async function medians<Name extends string, Sample extends Figures>(
  runs: number,
  subjects: Record<Name, () => Sample | Promise<Sample>>,
): Promise<Record<Name, Sample>> {
  const names = Object.keys(subjects) as Name[];
  const samples = new Map(names.map((name) => [name, [] as Sample[]]));
  for (let round = 0; round <= runs; round++) {
    for (const name of names) {
      const sample = await subjects[name]();
      if (round > 0) samples.get(name)?.push(sample);
    }
  }
  const middleOf = (taken: Sample[]) =>
    Object.fromEntries(
      Object.keys(taken[0] ?? {}).map((key) => [key, median(taken.map((one) => Number(one[key])))]),
    );
  return Object.fromEntries([...samples].map(([name, taken]) => [name, middleOf(taken)])) as Record<
    Name,
    Sample
  >;
}
