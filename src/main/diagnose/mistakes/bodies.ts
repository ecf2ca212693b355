// Bodies that are signed when they should not be, and the reverse.
import { FORM_CONTENT_TYPE, headerValue, mediaType, type Pair } from '@shared/wire';
import type { Change } from '../../oauth/dialect';
import { parseForm, type RawPair } from '../../oauth/form';
import { bytesToText, percentEncode } from '../../oauth/percent';
import { leaveOut, signMultipart } from '../../oauth/rules/collecting';
import type { Scene } from '../scene';
import { type Mistake, onlyIf } from './mistake';

const LONGEST_BODY = 64 * 1024;
const LONGEST_BODY_BY_CHARACTER = 2 * 1024;

const withoutForm = leaveOut(({ origin }) => origin === 'body');
const hasForm = ({ parameters }: Scene) => parameters.some(({ origin }) => origin === 'body');

function bodyText({ request: { body } }: Scene, longest = LONGEST_BODY): string {
  return body.length > longest ? '' : bytesToText(body);
}

function signAsBody(pairs: Pair[]): Change[] {
  const raw = pairs.map(([name, value]): RawPair => [percentEncode(name), percentEncode(value)]);
  return onlyIf(raw.length > 0, () => ({ splitBody: () => raw }));
}

function jsonForms(text: string): Change[] {
  try {
    const fields = Object.entries(/^\s*\{/.test(text) ? JSON.parse(text) : {});
    const isNested = (value: unknown) => typeof value === 'object' && value !== null;
    const written = (write: (value: unknown) => string) =>
      fields.map(([name, value]): Pair => [name, write(value)]);
    const asStrings = signAsBody(written(String));
    if (!fields.some(([, value]) => isNested(value))) return asStrings;
    return [
      ...asStrings,
      ...signAsBody(written((value) => (isNested(value) ? JSON.stringify(value) : String(value)))),
      ...signAsBody(
        fields.flatMap(([name, value]) => [value].flat().map((item): Pair => [name, String(item)])),
      ),
      ...signAsBody(written(String).filter((_, index) => !isNested(fields[index]?.[1]))),
    ];
  } catch {
    // What is not JSON cannot have been signed as JSON.
    return [];
  }
}

export const BODY_MISTAKES: Mistake[] = [
  {
    id: 'form-not-signed',
    title: 'The form body not signed',
    fix: 'Pass the form’s fields to the signer along with the query.',
    seen: 'sometimes',
    forms: (scene) => onlyIf(hasForm(scene), withoutForm),
  },
  {
    id: 'form-type-not-recognised',
    title: 'The form body skipped because of how Content-Type is spelt',
    fix: 'Compare the media type without its `charset` and without regard to case, or send the bare type.',
    seen: 'rarely',
    forms: (scene) =>
      onlyIf(
        hasForm(scene) && headerValue(scene.request.headers, 'content-type') !== FORM_CONTENT_TYPE,
        withoutForm,
      ),
  },
  {
    id: 'form-signed-for-post-only',
    title: 'The form body signed only for POST',
    fix: 'Sign a form body whatever the method.',
    seen: 'sometimes',
    forms: (scene) => onlyIf(hasForm(scene) && scene.request.method.toUpperCase() !== 'POST', withoutForm),
  },
  {
    id: 'json-signed',
    title: 'Fields of a JSON body signed as parameters',
    fix: 'Keep a JSON body away from the signer. Only form bodies are signed.',
    seen: 'sometimes',
    forms: (scene) => jsonForms(bodyText(scene)),
  },
  {
    id: 'body-signed-by-character',
    title: 'The body signed one character at a time',
    fix: 'The signer was given the body as a string where it expects an object of fields. Pass the fields of a form, and nothing for any other body.',
    seen: 'rarely',
    forms: (scene) =>
      signAsBody(
        bodyText(scene, LONGEST_BODY_BY_CHARACTER)
          .split('')
          .map((character, index) => [String(index), character]),
      ),
  },
  {
    id: 'multipart-signed',
    title: 'A multipart body signed',
    fix: 'Sign nothing from a multipart body, unless the provider is Flickr: then choose its dialect.',
    seen: 'rarely',
    forms: (scene) =>
      onlyIf(
        mediaType(scene.request.headers) === 'multipart/form-data',
        signMultipart(({ isFile }) => !isFile),
        ...onlyIf(
          bodyText(scene) !== '',
          signMultipart(() => true),
        ),
      ),
  },
  {
    id: 'other-body-signed-as-form',
    title: 'A body signed as a form but not sent as one',
    fix: `Send it with \`Content-Type: ${FORM_CONTENT_TYPE}\`, or leave it out of the signature.`,
    seen: 'rarely',
    forms: (scene) => (hasForm(scene) ? [] : signAsBody(parseForm(bodyText(scene)))),
  },
];
