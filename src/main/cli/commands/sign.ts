import type { Command } from 'commander';
import { freshStamp } from '../../oauth/protocol-parameters';
import { prepareRequest, previewOf } from '../../requests/preview';
import { print, printJson } from '../io';
import { addRequestOptions, nameTheFlag, type RequestFlags, readRequest } from '../request/input';
import { signedToJson } from '../request/json';
import { formatSteps, printWarnings } from '../request/steps-text';

export function define(command: Command): void {
  addRequestOptions(command.description('sign a request and show each step')).action(
    (url: string, flags: RequestFlags) => sign(url, flags).catch(nameTheFlag),
  );
}

async function sign(url: string, flags: RequestFlags): Promise<void> {
  const resolved = await readRequest(url, flags);
  const prepared = await prepareRequest(resolved, freshStamp());
  const { request, warnings } = previewOf(resolved, prepared);
  if (flags.json) return printJson({ ...signedToJson(request, prepared.request.body), warnings });
  print(formatSteps(request, flags.showSecrets));
  printWarnings(warnings);
}
