export const tokenHandlers = {};
