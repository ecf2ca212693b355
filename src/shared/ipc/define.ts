import type { z } from 'zod';

/** One call from the window to the main process: a schema for its input and a type for its output. */
export interface Call<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input;
  /** Never set: it only carries the type. */
  output?: Output;
}

/** Declares a call, as in `accepts(z.string()).returns<number>()`. */
export function accepts<Input extends z.ZodType>(input: Input) {
  return { returns: <Output = void>(): Call<Input, Output> => ({ input }) };
}

export type Calls = Record<string, Call>;

export type OutputOf<C> = C extends Call<z.ZodType, infer Output> ? Output : never;

/** The main-process side of a group of calls. A handler reports a failure by throwing `WorkbenchError`. */
export type Handlers<Group extends Calls> = {
  [Name in keyof Group]: (
    input: z.output<Group[Name]['input']>,
  ) => OutputOf<Group[Name]> | Promise<OutputOf<Group[Name]>>;
};
