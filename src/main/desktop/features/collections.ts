export const collectionHandlers = {};
