import { percentDecode } from '../../oauth/percent';

/** A piece of a base string: as it stands there, and with the second pass of encoding undone. */
export interface Piece {
  raw: string;
  text: string;
}

export interface SignedPair extends Piece {
  position: number;
  /** With every layer of encoding undone, so that two spellings of one thing are equal. */
  name: string;
  value: string;
}

export interface SplitBaseString {
  method: Piece;
  uri: Piece;
  pairs: SignedPair[];
  /** False when the parameters are joined by bare `&` and `=`. */
  secondPass: boolean;
}

// Two passes are right, and a signer that encodes twice by mistake makes three.
const MOST_LAYERS = 3;

/** Takes any text apart as a base string, however wrongly it was put together. */
export function splitBaseString(baseString: string): SplitBaseString {
  const [method = '', uri = '', ...rest] = baseString.split('&');
  const joined = rest.join('&');
  const secondPass = !/^[^%]*=/.test(joined) && rest.length <= 1;
  const pieces = joined === '' ? [] : joined.split(secondPass ? /%26/ : '&');
  return {
    method: { raw: method, text: percentDecode(method) },
    uri: { raw: uri, text: percentDecode(uri) },
    pairs: pieces.map((raw, position) => readPair(raw, secondPass ? percentDecode(raw) : raw, position)),
    secondPass,
  };
}

export function decodeFully(text: string): string {
  let decoded = text;
  for (let layer = 0; layer < MOST_LAYERS; layer++) decoded = percentDecode(decoded);
  return decoded;
}

function readPair(raw: string, text: string, position: number): SignedPair {
  const [name = '', ...value] = text.split('=');
  return { raw, text, position, name: decodeFully(name), value: decodeFully(value.join('=')) };
}
