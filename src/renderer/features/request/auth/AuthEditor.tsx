import type { Auth } from '@shared/request';
export function AuthEditor(_: { auth: Auth; onChange: (auth: Auth) => void; canInherit: boolean }) {
  return null;
}
