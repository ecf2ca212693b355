import { z } from 'zod';
import type { Environment, GroupSettings } from '../collection';
import type { CollectionOutline, Deletion, SavedCredentials, ScopeContext } from '../collection-outline';
import type { Exchange } from '../exchange';
import {
  authSchema,
  type OAuth1Auth,
  type RequestDraft,
  requestDraftSchema,
  requestScopeSchema,
  rowSchema,
} from '../request';
import type { RunProgress, RunResult } from '../run';
import { accepts } from './define';

const name = z.string().trim().min(1);
const inCollection = z.object({ dir: z.string() });
/** `path` runs from the collection's folder, and is empty for the collection itself. */
const item = inCollection.extend({ path: z.string() });
const scoped = z.object({ scope: requestScopeSchema });

const variable = rowSchema.extend({ secret: z.boolean(), key: z.string().optional() });
const environment = z.object({ name, variables: z.array(variable) });
const group = environment.extend({ description: z.string(), auth: authSchema });

export interface OpenedRequest {
  name: string;
  description: string;
  request: RequestDraft;
  /** Whether the file differs from `base` in more than its secrets. */
  changed: boolean;
}

// A save gives the `base` that the edit began from, and fails with `conflict` if the file has moved on.
export const collectionCalls = {
  'collections.list': accepts(z.void()).returns<CollectionOutline[]>(),
  'collections.refresh': accepts(z.void()).returns(),
  /** Asks for a folder. Resolves to the collection's `dir`, or null when the user cancels. */
  'collections.open': accepts(z.void()).returns<string | null>(),
  /** Made in the default folder, or under one that the user is asked for. */
  'collections.create': accepts(z.object({ name, elsewhere: z.boolean() })).returns<string | null>(),
  'collections.close': accepts(inCollection).returns(),
  'collections.showFile': accepts(item).returns(),

  'collections.readRequest': accepts(
    item.extend({ base: requestDraftSchema.optional() }),
  ).returns<OpenedRequest>(),
  /** `path` is the folder. This, and each call that makes or moves something, resolves to its path. */
  'collections.addRequest': accepts(item.extend({ name, request: requestDraftSchema })).returns<string>(),
  'collections.saveRequest': accepts(
    item.extend({ name, request: requestDraftSchema, base: requestDraftSchema.nullable() }),
  ).returns(),
  'collections.addFolder': accepts(item.extend({ name })).returns<string>(),
  'collections.rename': accepts(item.extend({ name })).returns<string>(),
  'collections.duplicate': accepts(item).returns<string>(),
  'collections.move': accepts(
    item.extend({ folder: z.string(), before: z.string().nullable() }),
  ).returns<string>(),
  'collections.delete': accepts(item).returns<Deletion>(),
  'collections.restore': accepts(
    item.extend({ trashed: z.string(), position: z.int().nullable() }),
  ).returns<string>(),

  'collections.readGroup': accepts(item).returns<GroupSettings>(),
  'collections.saveGroup': accepts(item.extend({ settings: group, base: group.nullable() })).returns(),
  'collections.readEnvironment': accepts(item).returns<Environment>(),
  'collections.saveEnvironment': accepts(
    inCollection.extend({ path: z.string().nullable(), environment, base: environment.nullable() }),
  ).returns<string>(),
  'collections.useEnvironment': accepts(inCollection.extend({ name: z.string().nullable() })).returns(),
  /** Resolves to false when the scope does not define the variable. */
  'collections.setVariable': accepts(
    scoped.extend({ variable: variable.omit({ enabled: true }) }),
  ).returns<boolean>(),
  /** Resolves to the number of secrets. */
  'collections.writeDotenv': accepts(inCollection).returns<number>(),

  'collections.context': accepts(scoped).returns<ScopeContext>(),
  'collections.filesToAllow': accepts(scoped.extend({ paths: z.array(z.string()) })).returns<string[]>(),
  'collections.allowFile': accepts(inCollection.extend({ file: z.string() })).returns(),
  'collections.credentials': accepts(z.void()).returns<SavedCredentials[]>(),
  'collections.resolveCredentials': accepts(item).returns<OAuth1Auth>(),

  /** Resolves to all of the results, since it can overtake the last events. Starting one cancels the one before. */
  'collections.run': accepts(item.extend({ id: z.string() })).returns<RunProgress>(),
  'collections.cancelRun': accepts(z.void()).returns(),
  /** Kept for the first failures of the last run. */
  'collections.runExchange': accepts(z.object({ path: z.string() })).returns<Exchange | null>(),
};

export interface CollectionEvents {
  'collections.changed': CollectionOutline;
  /** Comes before the `changed` that shows it. */
  'collections.moved': { dir: string; from: string; to: string };
  'collections.runProgress': { id: string; total: number; result: RunResult | null };
}
