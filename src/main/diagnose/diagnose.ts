import type { DiagnoseInput, Diagnosis, Explanation, SearchProgress } from '@shared/diagnosis';
import { computeSignature } from '../oauth/signature';
import { compareBaseStrings } from '../problems/compare';
import { runChecks } from './checks/checks';
import { OTHER_SCHEME } from './mistakes/target';
import { accountsOf } from './report/findings';
import { reportLogged } from './report/logged';
import { type Signed, signedWith } from './report/signed';
import { reportUnexplained } from './report/unexplained';
import { otherScheme, readScene, type Scene, withOtherScheme } from './scene';
import { budgetFor, searchForBaseString, searchForSignature } from './search/plan';
import type { SearchResult } from './search/search';

interface DiagnoseOptions {
  budgetMs?: number;
  onProgress?(progress: SearchProgress): void;
}

/** Finds out why a captured request's signature is what it is. This can take seconds, and blocks. */
export function diagnose(input: DiagnoseInput, options: DiagnoseOptions = {}): Diagnosis {
  const pasted = readScene(input);
  const { budgetMs = budgetFor(pasted), onProgress } = options;
  const { matches: found, ...search } = searchForSignature(pasted, { budgetMs, onProgress });
  const { scene, matches } = settleScheme(pasted, found);

  const right = signedWith(scene, []);
  const isValid = matches.some((variants) => variants.length === 0);
  const explanations = isValid ? [] : explain(scene, matches, right);
  const signed = isValid ? [right.baseString] : explanations.map(({ baseString }) => baseString);
  const logged = scene.logged.map((log) => {
    const isSettled = log.baseString === right.baseString || (!log.echoed && signed.includes(log.baseString));
    const departures = isSettled ? [] : searchForBaseString(scene, log.baseString, { budgetMs, onProgress });
    return reportLogged(scene, log, { expected: right.baseString, signed }, departures);
  });

  const { request, method, signature, notes } = scene;
  return {
    disputed: false,
    ruledOut: [],
    nextSteps: [],
    ...(isValid ? validVerdict(scene, right) : invalidVerdict(scene, explanations, search)),
    captured: {
      method: request.method,
      url: request.url,
      signatureMethod: method.name,
      signature: signature.value,
    },
    expected: { baseString: right.baseString, key: right.key, signature: rightSignature(scene, right) },
    explanations,
    logged,
    checks: runChecks(scene, input.dialect ?? '', Date.now()),
    notes,
    search,
  };
}

/** Where the capture does not show the scheme, the one that was signed is taken to be the one that was sent. */
function settleScheme(scene: Scene, matches: SearchResult['matches']) {
  if (scene.schemeKnown || scene.method.family === 'plaintext') return { scene, matches };
  const asGuessed = matches.filter((variants) => variants.every(({ mistake }) => mistake !== OTHER_SCHEME));
  const logSaysOther = scene.logged.some(({ baseString }) =>
    baseString.includes(`&${otherScheme(scene.url)}%3A`),
  );
  const switches = matches.length > 0 ? asGuessed.length === 0 : logSaysOther;
  const settled = switches ? withOtherScheme(scene) : scene;
  const reason = matches.length > 0 ? ', because it gives this signature' : '';
  const note = `The capture does not show the scheme. Both were tried, and ${settled.url.scheme} is assumed${reason}.`;
  return {
    scene: { ...settled, notes: [...scene.notes, note] },
    matches: switches
      ? matches.map((variants) => variants.filter(({ mistake }) => mistake !== OTHER_SCHEME))
      : asGuessed,
  };
}

function explain(scene: Scene, matches: SearchResult['matches'], right: Signed): Explanation[] {
  return accountsOf(scene, matches).map(({ variants, findings }) => {
    const { baseString, key } = signedWith(scene, variants);
    const comparison = compareBaseStrings(baseString, right.baseString, ['the signer’s', 'the right one']);
    return { mistakes: findings, baseString, key, comparison };
  });
}

function rightSignature(
  { method, secrets, hasSecrets }: Scene,
  { baseString, dialect }: Signed,
): string | null {
  if (!hasSecrets || secrets.rsaKey?.type === 'public') return null;
  return computeSignature(baseString, method, secrets, dialect).signature;
}

function validVerdict({ dialect, logged, problem }: Scene, right: Signed) {
  const verdict = 'valid' as const;
  const correct = `It is correct by ${dialect.title} for this request and these credentials.`;
  const echo = logged.find(({ echoed }) => echoed);
  const refused = problem?.code === 'signature_invalid';
  if (echo && echo.baseString !== right.baseString) {
    const headline = 'The signature is right, but the server signs differently';
    return {
      verdict,
      disputed: true,
      headline,
      summary: `${correct} The server’s own base string is compared below.`,
    };
  }
  if (echo && refused) {
    const summary = `${correct} The server built the same base string and still refused it, so its secrets, or its RSA key, are not these.`;
    return {
      verdict,
      disputed: true,
      headline: 'Signed correctly, but the server holds another key',
      summary,
    };
  }
  return {
    verdict,
    disputed: refused,
    headline: refused
      ? 'The signature is right for these secrets, but the server refused it'
      : 'The signature is right',
    summary: `${correct} If it was rejected, check that the server holds the same ones, and then the points below.`,
  };
}

function invalidVerdict(scene: Scene, explanations: Explanation[], search: Diagnosis['search']) {
  const [first, ...ties] = explanations;
  if (!first) return { verdict: 'unexplained' as const, ...reportUnexplained(scene, search) };
  const verdict = 'explained' as const;
  if (ties.length > 0) {
    const summary =
      'Each reproduces the captured signature exactly, and this request cannot tell them apart. The most common comes first.';
    return { verdict, headline: `${explanations.length} explanations fit equally well`, summary };
  }
  const { length } = first.mistakes;
  return {
    verdict,
    headline: `The signer made ${['one mistake', 'two mistakes', 'three mistakes'][length - 1]}`,
    summary: `Signing with the same ${length > 1 ? 'mistakes' : 'mistake'} reproduces the captured signature exactly.`,
  };
}
