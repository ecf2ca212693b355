import { type BodyTextOptions, bodyText } from './body-text';

self.onmessage = ({ data }: MessageEvent<BodyTextOptions>) => self.postMessage(bodyText(data));
