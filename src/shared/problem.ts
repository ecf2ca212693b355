/** Why a server says that it rejected a request. */
export interface Problem {
  code: string;
}
