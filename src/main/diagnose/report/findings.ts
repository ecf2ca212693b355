import type { Finding } from '@shared/diagnosis';
import type { Mistake } from '../mistakes/mistake';
import type { Scene } from '../scene';
import type { Variant } from '../search/variants';
import { signedWith } from './signed';
import { DESCRIBE } from './where';

const MOST_TIES = 12;
const UNLIKELINESS = { often: 0, sometimes: 1, rarely: 2 };
/** A library call is a narrower claim than the mistake that it makes, so it ranks below any. */
const CALL_UNLIKELINESS = 3;

export interface Account {
  variants: Variant[];
  findings: Finding[];
}

const mistakesIn = (variants: readonly Variant[]) => [...new Set(variants.map(({ mistake }) => mistake))];

function unlikeliness(mistakes: readonly Mistake[]): number {
  return mistakes.reduce((sum, { seen, call }) => sum + (call ? CALL_UNLIKELINESS : UNLIKELINESS[seen]), 0);
}

/**
 * Turns a search's matches into accounts, the likeliest first. An encoder that merely stands in for a plain
 * mistake is no rival to it, and is named as its likely cause instead.
 */
export function accountsOf(scene: Scene, matches: readonly Variant[][]): Account[] {
  const ranked = matches
    .map((variants) => ({ variants, mistakes: mistakesIn(variants), calls: new Map<Mistake, Set<string>>() }))
    .sort(
      (a, b) => unlikeliness(a.mistakes) - unlikeliness(b.mistakes) || a.variants.length - b.variants.length,
    );

  const kept: typeof ranked = [];
  for (const match of ranked) {
    const isCoveredBy = ({ mistakes, calls }: typeof match) => {
      const own = match.mistakes.filter((mistake) => !mistakes.includes(mistake));
      const theirs = mistakes.filter((mistake) => !match.mistakes.includes(mistake));
      if (!own.every(({ call }) => call) || theirs.some(({ call }) => call)) return false;
      const [encoder, plain] = [own[0]?.call, theirs[0]];
      if (own.length === 1 && encoder && plain)
        calls.set(plain, (calls.get(plain) ?? new Set<string>()).add(encoder));
      return true;
    };
    if (!kept.some(isCoveredBy) && kept.length < MOST_TIES) kept.push(match);
  }

  return kept.map(({ variants, mistakes, calls }) => ({
    variants,
    findings: mistakes.map((mistake) => ({
      id: mistake.id,
      title: mistake.title,
      where: mistake.where?.(scene) ?? describe(scene, mistake, variants),
      fix: mistake.fix,
      likelyCalls: [...(calls.get(mistake) ?? [])],
    })),
  }));
}

function describe(scene: Scene, mistake: Mistake, variants: readonly Variant[]): string {
  const wrong = signedWith(scene, variants);
  const sentences = variants
    .filter((variant) => variant.mistake === mistake)
    .flatMap((variant) => {
      const right = signedWith(
        scene,
        variants.filter((other) => other !== variant),
      );
      return variant.steps.map(({ name }) => DESCRIBE[name](wrong, right, scene));
    });
  return [...new Set(sentences)].filter(Boolean).join(' ');
}
