import fc from 'fast-check';
import { expect, test } from 'vitest';
import { traceBaseString } from '../../oauth/base-string';
import { computeSignature } from '../../oauth/signature';
import { MISTAKES } from '../mistakes/table';
import { readScene } from '../scene';
import { capture } from '../testing/captures';
import { signatureGoal } from './goals';
import { search } from './search';
import { dialectWith, variantsOf } from './variants';

const REQUEST = { url: '/My%20a~?f[1][gt]=7&q=x+y!&t=%C3%A9,&a=2&a=1&b', oauth: { oauth_token: 't=' } };
const secrets = { consumerSecret: 'c s~', tokenSecret: 't+s' };
const sceneWith = (signature) => readScene({ request: capture(signature, REQUEST), secrets });

// This is a test of the pruning, so the straight pipeline is the reference. Small tables keep it quick.
test('the search finds whatever up to three mistakes can produce', () => {
  const blank = sceneWith('x');
  const applicable = MISTAKES.filter((mistake) => mistake.forms(blank).length > 0);
  const tables = fc.subarray(applicable, { minLength: 12, maxLength: 12 });
  const property = fc.property(tables, fc.array(fc.nat(), { minLength: 3, maxLength: 3 }), (table, picks) => {
    const goal = signatureGoal(blank);
    const all = variantsOf(table, blank, goal).filter(
      ({ mistake, steps }) => !(mistake.call && steps[0].name === 'key'),
    );
    const rivals = (a, b) =>
      a.steps[0] === b.steps[0] && (a.mistake === b.mistake || (a.mistake.call && b.mistake.call));
    const chosen = picks
      .map((pick) => all[pick % all.length])
      .filter((variant, index, picked) => picked.findIndex((other) => rivals(variant, other)) === index)
      .sort((a, b) => goal.steps.indexOf(a.steps[0]) - goal.steps.indexOf(b.steps[0]) || a.index - b.index);
    const dialect = dialectWith(blank.dialect.rules, chosen);
    const { baseString } = traceBaseString(blank.request, dialect);
    const scene = sceneWith(computeSignature(baseString, blank.method, blank.secrets, dialect).signature);

    const { matches, depth } = search(scene, table, signatureGoal(scene), { budgetMs: 600_000 });
    const label = chosen.map(({ mistake }) => mistake.id).join(' + ');
    expect(matches.length, label).toBeGreaterThan(0);
    expect(depth, label).toBeLessThanOrEqual(new Set(chosen.map(({ mistake }) => mistake)).size);
  });
  fc.assert(property, { seed: 5849, numRuns: 150, endOnFailure: true });
});
