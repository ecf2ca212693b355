import { connect } from 'node:net';

/** Sends bytes as they are, and resolves to the response as soon as its declared length has arrived. */
export function sendRaw(port: number, bytes: string | Uint8Array): Promise<{ status: number; text: string }> {
  return new Promise((resolve, reject) => {
    let text = '';
    const socket = connect(port, '127.0.0.1', () => socket.write(bytes)).setEncoding('latin1');
    socket.on('error', reject).on('close', () => reject(new Error(`No complete response: ${text}`)));
    socket.on('data', (chunk) => {
      text += chunk;
      const bodyStart = text.indexOf('\r\n\r\n') + 4;
      if (!(text.length - bodyStart >= Number(/^content-length: (\d+)/im.exec(text)?.[1]))) return;
      resolve({ status: Number(text.slice(9, 12)), text });
      socket.destroy();
    });
  });
}
