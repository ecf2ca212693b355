import type { Handlers } from '@shared/ipc/define';
import type { tokenCalls } from '@shared/ipc/tokens';
import { asLiteral } from '@shared/literal';
import { mapStrings } from '@shared/map-strings';
import type { RequestScope } from '@shared/request';
import { LEG_TITLES } from '@shared/token-flow';
import { shell } from 'electron';
import { freshStamp } from '../../oauth/protocol-parameters';
import { sendRequest } from '../../requests/send';
import { type FlowHost, TokenFlow } from '../../tokens/flow';
import { previewFirstLeg } from '../../tokens/preview';
import { emit } from '../events';
import { resolveRequest } from './collections';
import { recordExchange } from './history';
import { keepBody } from './requests';
import { sendOptions } from './send-options';

let flow: TokenFlow | undefined;

function hostFor(scope: RequestScope | null): FlowHost {
  return {
    resolve: (draft) => resolveRequest(draft, scope),
    async send(leg, resolved, signal) {
      const result = await sendRequest(resolved, { ...(await sendOptions()), signal });
      const { exchange } = result;
      keepBody(result);
      recordExchange({
        name: LEG_TITLES[leg],
        draft: mapStrings(resolved.request, asLiteral),
        scope,
        resolved,
        exchange,
      });
      return exchange;
    },
    openBrowser: (url) => shell.openExternal(url),
    report: (state) => emit('token.progress', state),
  };
}

export const tokenHandlers: Handlers<typeof tokenCalls> = {
  'token.preview': ({ plan, scope, nonce, now }) =>
    previewFirstLeg(plan, hostFor(scope).resolve, { ...freshStamp(now), nonce }),

  'token.start': ({ id, plan, scope }) => {
    flow?.cancel();
    flow = new TokenFlow(id, plan, hostFor(scope));
    return flow.start();
  },

  'token.answer': (typed) => flow?.answer(typed),
  'token.cancel': () => flow?.cancel(),
};
