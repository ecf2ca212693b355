/** How far each arrow key moves, among the steps and among the parameters of one. */
export const KEY_MOVES: Record<string, number> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };
