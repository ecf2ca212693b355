export const diagnoseHandlers = {};
