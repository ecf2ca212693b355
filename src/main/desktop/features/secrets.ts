export const secretHandlers = {};
