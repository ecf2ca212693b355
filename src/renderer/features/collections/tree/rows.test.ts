import { expect, test } from 'vitest';
import { dropDestination, stepDestination, treeRows } from './rows';

const request = (path, method = 'GET', url = '') => ({
  kind: 'request',
  path,
  name: path.split('/').at(-1),
  method,
  url,
});
const items = [
  request('list', 'GET', '/api/Orders'),
  {
    kind: 'folder',
    path: 'admin',
    name: 'Admin',
    items: [request('admin/purge', 'DELETE'), request('admin/stats')],
  },
  request('ping'),
];
const shop = [{ dir: '/shop', name: 'Shop', items, problems: [], failure: null }];

const namesFor = (query) => treeRows(shop, query, () => undefined).map(({ name }) => name);
const rowAt = (path) => treeRows(shop, '', () => true).find((row) => row.path === path);

test.each([
  ['', ['Shop', 'list', 'Admin', 'ping']],
  ['orders', ['Shop', 'list']],
  ['admin', ['Shop', 'Admin', 'purge', 'stats']],
  [' delete  ADMIN ', ['Shop', 'Admin', 'purge']],
  ['(', []],
])('searching for "%s"', (query, names) => {
  expect(namesFor(query)).toEqual(names);
});

test.each([
  ['list', 'up', undefined],
  ['list', 'down', { folder: '', before: 'ping' }],
  ['admin', 'down', { folder: '', before: null }],
  ['ping', 'in', { folder: 'admin', before: null }],
  ['admin', 'in', undefined],
  ['admin/stats', 'out', { folder: '', before: 'admin' }],
])('moving %s %s', (path, direction, destination) => {
  expect(stepDestination(rowAt(path), direction)).toEqual(destination);
});

test('a drop never lands on itself or inside itself', () => {
  expect(dropDestination(rowAt('admin'), rowAt('list'), 'below')).toEqual({ folder: '', before: 'ping' });
  expect(dropDestination(rowAt('admin'), rowAt('admin/purge'), 'above')).toBeUndefined();
  expect(dropDestination({ ...rowAt('list'), dir: '/other' }, rowAt('admin'), 'into')).toBeUndefined();
});
