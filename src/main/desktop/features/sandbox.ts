export const sandboxHandlers = {};
