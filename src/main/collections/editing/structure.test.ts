import { newRequest } from '@shared/request-defaults';
import { expect, test } from 'vitest';
import { filesIn } from '../testing/files';
import { openFiles } from '../testing/workspace';

const FILES = {
  'collection.yaml': '# Ours.\nname: Shop\norder:\n  - b.request.yaml # first\n  - a.request.yaml\n  - f\n',
  'a.request.yaml': '# Keep me.\nname: A\nurl: a\n',
  'b.request.yaml': 'name: B\nurl: b\n',
  'f/folder.yaml': 'name: F\n',
  'f/a.request.yaml': 'url: inner\n',
  'f/notes.txt': 'not a request',
};

const names = (items) => items.map(({ name, items: inner }) => (inner ? { [name]: names(inner) } : name));

async function openTree(files = FILES) {
  const opened = await openFiles(files);
  return { ...opened, tree: () => names(opened.open.outline().items) };
}

test('renaming moves the file and keeps its place and comments', async () => {
  const { call, dir, tree, events } = await openTree();
  expect(await call('rename', { path: 'a.request.yaml', name: 'b' })).toBe('b-2.request.yaml');
  expect(await call('rename', { path: 'f', name: '../CON' })).toBe('con_');
  expect(await call('rename', { path: 'b.request.yaml', name: 'B!' })).toBe('b.request.yaml');
  expect(tree()).toEqual(['B!', 'b', { '../CON': ['a'] }]);
  expect(filesIn(dir)['b-2.request.yaml']).toBe('# Keep me.\nname: b\nurl: a\n');
  expect(events.map(({ to }) => to)).toEqual(['b-2.request.yaml', 'con_']);
});

test('reordering changes only the list', async () => {
  const { call, dir } = await openTree();
  await call('move', { path: 'b.request.yaml', folder: '', before: 'f' });
  expect(filesIn(dir)).toEqual({
    ...FILES,
    'collection.yaml': '# Ours.\nname: Shop\norder:\n  - a.request.yaml\n  - b.request.yaml # first\n  - f\n',
  });
});

test('moving between folders overwrites nothing', async () => {
  const { call, tree } = await openTree();
  await call('move', { path: 'f/a.request.yaml', folder: '', before: 'a.request.yaml' });
  const inner = await call('addFolder', { path: 'f', name: 'G' });
  await call('move', { path: 'b.request.yaml', folder: inner, before: null });
  expect(tree()).toEqual(['a', 'A', { F: [{ G: ['B'] }] }]);
  await expect(call('move', { path: 'f', folder: inner, before: null })).rejects.toThrow('into itself');
});

test('a duplicate stands below its original', async () => {
  const { call, tree } = await openTree();
  for (const path of ['b.request.yaml', 'b.request.yaml', 'f']) await call('duplicate', { path });
  expect(tree()).toEqual(['B', 'B copy 2', 'B copy', 'A', { F: ['a'] }, { 'F copy': ['a'] }]);
});

test('undoing a deletion brings back every byte', async () => {
  const { call, dir, tree } = await openTree();
  const deletions = [await call('delete', { path: 'f' }), await call('delete', { path: 'a.request.yaml' })];
  expect(tree()).toEqual(['B']);
  for (const deletion of deletions.reverse()) await call('restore', deletion);
  expect(filesIn(dir)).toEqual({ ...FILES, '.deleted/.gitignore': '*\n' });
});

test('undoing leaves alone what has taken the name since', async () => {
  const { call, tree } = await openTree();
  const deletion = await call('delete', { path: 'b.request.yaml' });
  await call('addRequest', { path: '', name: 'b', request: newRequest() });
  await call('restore', deletion);
  expect(tree()).toEqual(['B', 'A', { F: ['a'] }, 'b']);
});

test('saves that race each get a file', async () => {
  const { call, tree } = await openTree({});
  await Promise.all(
    ['x', 'X', 'x'].map((name) => call('addRequest', { path: '', name, request: newRequest() })),
  );
  expect(tree()).toEqual(['x', 'X', 'x']);
});

test('a broken file keeps its place in the order', async () => {
  const { call, dir } = await openTree({ ...FILES, 'b.request.yaml': 'url: [' });
  await call('addRequest', { path: '', name: 'C', request: newRequest() });
  expect(filesIn(dir)['collection.yaml']).toBe(`${FILES['collection.yaml']}  - c.request.yaml\n`);
});
