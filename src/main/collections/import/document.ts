import { invalidInput } from '@shared/failure';
import { parseJson } from '../../http/parse/json';
import { Fault, readYaml } from '../format/yaml-text';

const JSON_START = /^\s*(?:[{[]|\/[/*])/;
// Most text is YAML of some sort, so only a key that one of the formats has at its top makes it worth a try.
const YAML_KEY = /^["']?(?:type|_type|info|http|opencollection|variables|\$kind)["']?[ \t]*:/m;

/** Undefined when the text is neither JSON nor YAML. */
export function parseDocument(text: string, isYaml = YAML_KEY.test(text)): unknown {
  if (JSON_START.test(text)) return parseJson(text);
  try {
    return isYaml ? readYaml(text) : undefined;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw invalidInput(typeof error.at === 'number' ? `Line ${error.at}: ${error.message}` : error.message);
  }
}
