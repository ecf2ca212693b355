import type { Collection, CollectionItem, Environment } from '@shared/collection';
import type { CapturedRequest } from '../../http/parse/captured';
import type { Report } from './report';

/** A file, a folder or pasted text. */
export interface Source {
  /** What to call it in a message. */
  label: string;
  /** The name for a collection whose content gives none. */
  name: string;
  text: string;
  /** The text as JSON or YAML, parsed on first use; undefined when it is neither. */
  document(): unknown;
}

export interface Imported {
  collections?: Collection[];
  /** Requests that belong to no collection are gathered into one. */
  requests?: CollectionItem[];
  captured?: CapturedRequest[];
  /** Environments that come on their own join the collection that is imported with them. */
  environments?: Environment[];
  /** Variables that apply whichever environment is chosen. */
  globals?: Environment[];
}

export interface Importer {
  title: string;
  recognises(source: Source): boolean;
  read(source: Source, report: Report): Imported;
}
