import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The openssl program, working in a folder of its own. It makes test keys, and checks our results. */
export class OpenSsl {
  private readonly folder = mkdtempSync(join(tmpdir(), 'oauth-workbench-openssl-'));

  /** `command` is split at spaces; `more` arguments are not. */
  run(command: string, input?: string | Uint8Array, ...more: string[]): Buffer {
    return execFileSync('openssl', [...command.split(' '), ...more], {
      cwd: this.folder,
      input,
      stdio: 'pipe',
    });
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  /** Writes NAME.crt and NAME.key. With no issuer the certificate is an authority. */
  issue(name: string, issuer?: string, altNames = 'IP:127.0.0.1') {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key`;
    const signer = issuer ? ` -CA ${issuer}.crt -CAkey ${issuer}.key -addext basicConstraints=CA:FALSE` : '';
    this.run(
      `req -x509 ${key} -out ${name}.crt -subj /CN=${name} -addext subjectAltName=${altNames}${signer}`,
    );
    return { cert: this.read(`${name}.crt`), key: this.read(`${name}.key`) };
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
