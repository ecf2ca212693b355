export const problemHandlers = {};
