import { limitExceeded, type WorkbenchError } from '@shared/failure';
import { inMiB, LIMITS } from '@shared/limits';
import type { Remark } from '@shared/transfer';
import { shortened } from '@shared/words';

/** Takes down what a conversion dropped or changed at one place in a collection. */
export interface Report {
  warn(message: string): void;
  /** The report for a folder or request in this one. Every walk descends through it, so it bounds the depth. */
  at(name: string): Report;
  /** Counts text that is repeated because one side cannot share it, so that a small file cannot fill the memory. */
  copied(characters: number): void;
}

export function createReport(): Report & { remarks(): Remark[] } {
  const placesByMessage = new Map<string, Set<string>>();

  let copiedSoFar = 0;

  function copied(characters: number): void {
    copiedSoFar += characters;
    if (copiedSoFar <= LIMITS.importBytes) return;
    throw limitExceeded(
      `With what it shares written out, the collection grows past the limit of ${inMiB(LIMITS.importBytes)}.`,
    );
  }

  function reportAt(place: string, depth: number): Report {
    if (depth > LIMITS.nesting) throw nestedTooDeeply();
    return {
      copied,
      warn(message) {
        const places = placesByMessage.get(message) ?? new Set();
        placesByMessage.set(message, place ? places.add(place) : places);
      },
      at: (name) => reportAt((place && `${place} / `) + shortened(name, 60), depth + 1),
    };
  }

  return {
    ...reportAt('', 0),
    remarks: () => Array.from(placesByMessage, ([message, places]) => ({ message, places: [...places] })),
  };
}

export function nestedTooDeeply(): WorkbenchError {
  return limitExceeded(`Its content is nested more than ${LIMITS.nesting} deep.`);
}
