// Sorting and joining (RFC 5849 §3.4.1.3.2).
import type { EncodedParameter } from '@shared/trace';
import { type Change, compareBytes, type Dialect } from '../../oauth/dialect';
import { ksortOrder, naturalOrder, sortWith, topLevelOrder } from '../../oauth/rules/sorting';
import type { Mistake } from './mistake';

type Sort = Dialect['sort'];

const unsorted: Sort = (parameters) => [...parameters];
const isOAuth = ({ parameter }: EncodedParameter) => parameter.origin === 'oauth';
const english = new Intl.Collator('en');

const sortByKey =
  (key: (parameter: EncodedParameter) => string): Change =>
  () => ({
    sort: (parameters) =>
      parameters
        .map((parameter) => ({ parameter, key: key(parameter) }))
        .sort((a, b) => compareBytes(a.key, b.key))
        .map(({ parameter }) => parameter),
  });

/** The OAuth parameters and the rest are ordered apart, and one group is put after the other. */
function inTwoGroups(oauthFirst: boolean, sortOAuth: boolean, sortRest: boolean): Change {
  return ({ sort }) => ({
    sort: (parameters) => {
      const oauth = (sortOAuth ? sort : unsorted)(parameters.filter(isOAuth));
      const rest = (sortRest ? sort : unsorted)(parameters.filter((parameter) => !isOAuth(parameter)));
      return oauthFirst ? [...oauth, ...rest] : [...rest, ...oauth];
    },
  });
}

export const ORDER_MISTAKES: Mistake[] = [
  {
    id: 'sorted-before-encoding',
    title: 'Sorted before encoding',
    fix: 'Encode first, then sort the encoded names as bytes. PHP’s `ksort` on raw names also sorts numbers by size.',
    seen: 'often',
    forms: () => [
      sortWith(
        ({ parameter: a }, { parameter: b }) =>
          compareBytes(a.name, b.name) || compareBytes(a.value, b.value),
      ),
      ksortOrder,
    ],
  },
  {
    id: 'sorted-as-whole-pairs',
    title: 'Sorted as whole name=value strings',
    fix: 'Sort by name, then by value, before joining them. Otherwise the `=` takes part, and `a1` lands before `a`.',
    seen: 'often',
    forms: () => [sortByKey(({ name, value }) => `${name}=${value}`)],
  },
  {
    id: 'sorted-ignoring-case',
    title: 'Sorted without regard to case',
    fix: 'Compare bytes, which puts every capital before every small letter. Avoid `localeCompare` and culture-aware comparers.',
    seen: 'rarely',
    forms: () => [
      sortByKey(({ name, value }) => `${name.toLowerCase()} ${value}`),
      sortByKey(({ name, value }) => `${name} ${value}`.toLowerCase()),
      sortWith((a, b) => english.compare(a.name, b.name) || english.compare(a.value, b.value)),
    ],
  },
  {
    id: 'sorted-naturally',
    title: 'Sorted in natural order',
    fix: 'Compare bytes, which puts `10` before `9`. In PHP, use `strcmp` rather than `strnatcmp`.',
    seen: 'sometimes',
    forms: () => [naturalOrder],
  },
  {
    id: 'values-not-sorted',
    title: 'Repeated names not sorted by value',
    fix: 'Where names are equal, order the pairs by their encoded values.',
    seen: 'sometimes',
    forms: () => [sortByKey(({ name }) => name)],
  },
  {
    id: 'top-level-sort-only',
    title: 'Only top-level names sorted',
    fix: 'Flatten nested parameters to their full bracketed names first, then sort those.',
    seen: 'often',
    forms: ({ parameters }) => (parameters.some(({ name }) => name.includes('[')) ? [topLevelOrder] : []),
  },
  {
    id: 'not-sorted',
    title: 'Parameters not sorted together',
    fix: 'Put the query, form and `oauth_*` parameters in one list, and sort all of it by name.',
    seen: 'sometimes',
    forms: () => [
      () => ({ sort: unsorted }),
      ...[true, false].flatMap((oauthFirst) => [
        inTwoGroups(oauthFirst, true, true),
        inTwoGroups(oauthFirst, true, false),
      ]),
      inTwoGroups(true, false, false),
    ],
  },
  {
    id: 'joined-with-commas',
    title: 'Parameters joined with commas',
    fix: 'Join each name to its value with `=`, and the pairs with `&`. An array of pairs was used as a string.',
    seen: 'rarely',
    forms: () => [
      () => ({ join: (parameters) => parameters.map(({ name, value }) => `${name},${value}`).join(',') }),
    ],
  },
];
