import type { RequestSettings } from '@shared/request';
import { DEFAULT_SETTINGS } from '@shared/request-defaults';
import type { z } from 'zod';
import { noteQueryEncoding } from '../query-encoding';
import type { Report } from '../report';
import { looseFlag, looseObject, looseText } from '../shapes';

/** Format 4 has a field for each setting, and format 5 gathers them under `settings`. */
export const settingFields = {
  settingFollowRedirects: looseText,
  settingEncodeUrl: looseFlag,
  settingRebuildPath: looseFlag,
  settingSendCookies: looseFlag,
  settingStoreCookies: looseFlag,
  settingDisableRenderRequestBody: looseFlag,
  settings: looseObject({
    followRedirects: looseText,
    encodeUrl: looseFlag,
    rebuildPath: looseFlag,
    renderRequestBody: looseFlag,
    cookies: looseObject({ send: looseFlag, store: looseFlag }),
  }),
};

type Request = z.output<z.ZodObject<typeof settingFields>> & {
  url: string;
  parameters: { name: string; value: string }[];
  body: object;
};

/** Reports each setting that has no match here, if it bears on this request. */
export function readSettings(request: Request, report: Report): RequestSettings {
  const { settings, url, parameters } = request;
  const { cookies } = settings;
  if (cookies.send || cookies.store || request.settingSendCookies || request.settingStoreCookies) {
    report.warn('Cookie settings were dropped: no cookies are stored or sent, except in a Cookie header.');
  }
  if (settings.encodeUrl ?? request.settingEncodeUrl ?? true) noteQueryEncoding(url, report);
  else if (parameters.some(({ name, value }) => /[^\w.~-]/.test(name + value))) {
    report.warn('URL encoding was off, but the parameters from the table were percent-encoded.');
  }
  if ((settings.rebuildPath ?? request.settingRebuildPath ?? true) && /^[^?#]*\/\.\.?(?:[/?#]|$)/.test(url)) {
    report.warn('Insomnia resolves . and .. in a path. Here they are sent as typed.');
  }
  const isBodyLiteral = settings.renderRequestBody === false || request.settingDisableRenderRequestBody;
  if (isBodyLiteral && JSON.stringify(request.body).includes('{{')) {
    report.warn('Insomnia was set to leave {{variables}} in the body alone. Here they are filled in.');
  }
  const redirects = settings.followRedirects || request.settingFollowRedirects;
  return { ...DEFAULT_SETTINGS, followRedirects: redirects !== 'off' };
}
