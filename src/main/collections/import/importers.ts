import { looksLikeCurl, parseCurl } from '../../http/parse/curl';
import { isHar, readHar } from '../../http/parse/har';
import { looksLikeRawRequest, parseRawRequest } from '../../http/parse/raw-request';
import { bruFile, openCollection } from './bruno';
import type { Importer } from './importer';
import { insomniaExport } from './insomnia';
import { postmanCollection, postmanEnvironment } from './postman';

/** The first that recognises a source reads it. Those that go by the text come before those that parse it. */
export const IMPORTERS: readonly Importer[] = [
  {
    title: 'cURL',
    recognises: ({ text }) => looksLikeCurl(text),
    read: ({ text }) => ({ captured: parseCurl(text) }),
  },
  {
    title: 'Raw HTTP',
    recognises: ({ text }) => looksLikeRawRequest(text),
    read: ({ text }) => ({ captured: [parseRawRequest(text)] }),
  },
  bruFile,
  insomniaExport,
  postmanCollection,
  postmanEnvironment,
  {
    title: 'HAR',
    recognises: ({ document }) => isHar(document()),
    read: ({ document }) => ({ captured: readHar(document()) }),
  },
  openCollection,
];
