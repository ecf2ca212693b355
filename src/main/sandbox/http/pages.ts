import type { Token } from '@shared/sandbox/config';
import { SANDBOX_ROUTES } from '@shared/sandbox/defaults';
import { escapeUTF8 } from 'entities/escape';
import { type Reply, typedReply } from './reply';

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { margin: 0; min-height: 100vh; display: grid; place-items: center; background: light-dark(#f4f5f7, #131417) }
main { box-sizing: border-box; width: min(30rem, 92vw); padding: 2rem; border: 1px solid #8884; border-radius: 12px;
  background: light-dark(#fff, #1d1f24); overflow-wrap: anywhere }
h1 { margin: .25rem 0 1rem; font-size: 1.35rem }
small { opacity: .75 }
form { display: flex; gap: .5rem; margin-top: 1.5rem }
button { flex: 1; padding: .6rem; border: 1px solid #8886; border-radius: 8px; background: none; font: inherit; cursor: pointer }
button[value=allow] { border-color: transparent; background: #2b5fe3; color: #fff }
#oauth_verifier { font-size: 2rem; letter-spacing: .1em; user-select: all }`;

/** Markup in which every interpolated value is text. */
function html(markup: TemplateStringsArray, ...values: string[]): string {
  return String.raw({ raw: markup }, ...values.map(escapeUTF8));
}

function page(status: number, title: string, content: string): Reply {
  const head = html`<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>`;
  const heading = html`<small>OAuth Workbench sandbox</small><h1>${title}</h1>`;
  const document = `<!doctype html>\n<html lang="en"><head>${head}<style>${STYLE}</style></head>
<body><main>${heading}\n${content}</main></body></html>\n`;
  return typedReply(status, 'text/html; charset=utf-8', document);
}

export function messagePage(status: number, title: string, message: string): Reply {
  return page(status, title, html`<p>${message}</p>`);
}

export function consentPage({ key, kind, consumerKey }: Token, callback: string): Reply {
  const access = kind === 'access' ? 'more access' : 'access';
  const next =
    callback === 'oob'
      ? '<p>If you allow it, you get a code to type into the application.</p>'
      : html`<p>Either way, you go back to <code>${callback}</code></p>`;
  const form = html`<form method="post" action="${SANDBOX_ROUTES.authorize}">
<input type="hidden" name="oauth_token" value="${key}">
<input type="hidden" name="oauth_callback" value="${callback}">
<button name="decision" value="allow">Allow</button><button name="decision" value="deny">Deny</button>
</form>`;
  const question = html`<p><strong>${consumerKey}</strong> asks for ${access} to your sandbox account.</p>`;
  return page(200, `Allow ${access}?`, question + next + form);
}

export function verifierPage(verifier: string): Reply {
  const content = html`<p>Type this code into the application:</p><code id="oauth_verifier">${verifier}</code>`;
  return page(200, 'Access allowed', content);
}
